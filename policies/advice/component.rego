# What the registry's component says of its resource, its scopes and the signals that it sends.
package semgate.advice.component

import data.semgate.advice.lib

stated := data.definitions.component.self

# The piece, if it is the resource or one of the component's scopes.
holder := {
	"words": "resource",
	"subject": {"kind": "entity", "name": "resource"},
	"attributes": stated.resource.attributes,
} if {
	input.sample.resource
}

holder := {
	"words": $"scope `{name}`",
	"subject": {"kind": "group", "name": name},
	"attributes": stated.scopes[name].attributes,
} if {
	name := input.sample.instrumentation_scope.name
}

# The names of the scopes that send the piece's signal.
senders := {name |
	some name, scope in stated.scopes
	some signal in scope.signals
	signal.kind == input.match.kind
	input.match.name in {signal.name, object.get(data.definitions[signal.kind], [signal.name, "refines"], null)}
}

is_signal if {
	lib.signal
	not input.match.rivals
	some type in ["span", "metric", "log"]
	input.sample[type]
}

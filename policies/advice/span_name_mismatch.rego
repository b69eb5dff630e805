# METADATA
# title: A span's name follows the templates of its definition.
# description: |
#   Backends group spans by name, so a name that holds more or less than the template makes groups too fine or too
#   coarse. The first template whose attributes all have a value applies. An empty text and an enum's `_OTHER` are no
#   value.
# custom:
#   level: improvement
#   in_weaver: false
#   avoid: |
#     span: {name: GET /plants/7}  # template: "{http.request.method} {http.route}"
#   prefer: |
#     span: {name: "GET /plants/:id"}
package semgate.advice.span_name_mismatch

import data.semgate.advice.lib

findings contains {
	"subject": lib.signal_subject,
	"context": {"template": template.pattern},
	"message": $"The {lib.signal_words} is named `{span.name}`, but its definition gives `{expected}`.",
	"help": $"Name it by the template `{template.pattern}`.",
} if {
	span := input.sample.span
	not input.match.rivals
	template
	expected := concat("", [text(part) | some part in template.parts])
	span.name != expected
}

# The first template whose attributes all have a value, or else the span's type.
template := first if {
	first := [each | some each in lib.signal.span_name.templates; is_filled(each)][0]
} else := {"pattern": lib.signal.name, "parts": [{"value": lib.signal.name}]} if {
	lib.signal.span_name.templates
}

is_filled(candidate) if {
	every name in candidate.attributes {
		not object.get(lib.carried, name, null) in {null, ""}
		not is_unknown_member(name)
	}
}

is_unknown_member(name) if {
	lib.carried[name] == "_OTHER"
	data.definitions.attribute[name].members
}

text(part) := $"{lib.carried[part.attribute]}" if {
	part.attribute
} else := part.value

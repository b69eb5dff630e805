# METADATA
# title: A signal carries only the attributes that its definition lists.
# description: |
#   Readers of the registry do not know that it is there, and no gate keeps it there. On a metric, each further
#   attribute also multiplies the series. A matcher can allow the attributes of a group on a signal.
# custom:
#   level: improvement
#   in_weaver: with_matchers
#   avoid: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.store.id, value: s-1}]}
#   prefer: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.cart.id, value: c-1}]}
package semgate.advice.unexpected_attribute

import data.semgate.advice.lib

findings contains {
	"subject": subject,
	"context": context(name),
	"message": $"Attribute `{name}` is not listed by {expecting}.",
	"help": "List it there, or stop sending it.",
} if {
	count(lib.uses) > 0
	not input.match.rivals
	some name, _ in lib.carried
	not lib.is_listed(name)
	not is_implied(name)
	not is_reported_otherwise(name)
}

# Weaver knows a dependency's attribute only by this search, and hints that the registry should refer to it.
findings contains {
	"context": context(name),
	"message": $"Attribute `{name}` is defined only by the dependency `{source}`.",
	"help": "Refer to it or import it.",
} if {
	data.options.as_weaver
	data.options.search_all_attributes
	count(lib.uses) == 0
	some name, _ in lib.carried
	source := lib.definition_of(name).source
}

subject := lib.signal_subject if {
	lib.signal
} else := {"kind": "attribute_group", "name": input.match.groups[0]}

expecting := $"the {lib.signal_words} or by {groups}" if {
	lib.signal
	input.match.groups
} else := $"the {lib.signal_words}" if {
	lib.signal
} else := groups

groups := $"the attribute groups that apply ({lib.listing(input.match.groups)})" if input.match.groups

context(name) := {"attribute_key": name, "schema_url": [object.get(definition, "source", data.schema_url)]} if {
	data.options.as_weaver
	data.options.search_all_attributes
	definition := lib.definition_of(name)
} else := {"attribute_key": name}

is_implied(name) if {
	not data.options.as_weaver
	name in data.also_listed[input.match.kind][input.match.name]
}

# Any failed span should carry it.
is_implied("error.type") if {
	not data.options.as_weaver
	input.sample.span.status.code == "error"
}

is_reported_otherwise(name) if {
	not data.options.as_weaver
	not lib.definition_of(name)
}

is_reported_otherwise(name) if lib.is_moot(lib.definition_of(name))

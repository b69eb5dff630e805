# METADATA
# title: Every attribute that is sent is in the registry.
# description: |
#   Nobody can look up what an undefined attribute means, and no gate protects those who come to rely on it. Often it
#   is a misspelling of one that is defined.
# custom:
#   level: violation
#   avoid: |
#     attribute: {name: shop.cart.idd, value: c-1}
#   prefer: |
#     attribute: {name: shop.cart.id, value: c-1}
package semgate.advice.missing_attribute

import data.semgate.advice.lib
import data.semgate.advice.meant

findings contains object.union({"context": {"attribute_key": name}}, wording(name)) if {
	name := lib.attribute.name
	not lib.attribute_definition
}

wording(name) := {
	"message": $"Attribute `{name}` is not in the signal or the attribute groups that its sample was matched with.",
	"help": "Add a matcher that names one which lists it, or set `search_all_attributes = true`.",
} if {
	lib.definition_of(name)
} else := {"message": unknown(name), "help": $"It is a template: add a dot and a key, as in `{name}.<key>`."} if {
	name in data.templates
} else := {"message": unknown(name), "help": meant.help} if {
	meant.help
} else := {"message": unknown(name), "help": "Define it in the registry, or stop sending it.", "unknown": true}

unknown(name) := $"Attribute `{name}` is not in the registry."

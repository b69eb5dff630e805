# METADATA
# title: An enum's value is one of its members.
# description: |
#   Enums are open, so another value is allowed. But it is often a member spelt differently, which splits one series in
#   two. Nothing is said about `error.type`, or any other enum whose only member is `_OTHER`.
# custom:
#   level: information
#   avoid: |
#     attribute: {name: shop.payment.method, value: Card}
#   prefer: |
#     attribute: {name: shop.payment.method, value: card}
package semgate.advice.undefined_enum_variant

import data.semgate.advice.enums
import data.semgate.advice.lib

findings contains {
	"context": {"attribute_key": attribute.name, "attribute_value": attribute.value},
	"message": $"Attribute `{attribute.name}` has the value `{attribute.value}`, which its enum does not list.",
	"help": help(attribute.value),
} if {
	attribute := lib.attribute
	lib.attribute_definition.members
	attribute.type in {"string", "int"}
	attribute.value != null
	count(enums.sent) == 0
	not lib.is_moot(lib.attribute_definition)
	not takes_any_value
}

takes_any_value if {
	enums.is_open
	not data.options.as_weaver
}

help(value) := $"Did you mean `{member}`?" if {
	is_string(value)
	member := [spelling | some spelling in [lower(value), upper(value)]; spelling in enums.values][0]
} else := enums.members_help

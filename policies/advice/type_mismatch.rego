# METADATA
# title: An attribute's value has the type that the registry gives it.
# description: |
#   Backends index and compare by type, so that `"200"` is not found by a query for `200`. An integer passes for a
#   double, because some SDKs send whole doubles as integers. A map, bytes, and a list that is mixed or nested fit only
#   the type `any`.
# custom:
#   level: violation
#   avoid: |
#     attribute: {name: shop.cart.total, value: "1299"}
#   prefer: |
#     attribute: {name: shop.cart.total, value: 1299}
package semgate.advice.type_mismatch

import data.semgate.advice.enums
import data.semgate.advice.lib

findings contains {
	"context": {"attribute_key": lib.attribute.name, "attribute_type": sent, "expected": defined},
	"message": $"Attribute `{lib.attribute.name}` is sent as {sent}, but defined as {defined}.",
	"help": $"Send its value as {defined}.",
} if {
	not defined in {"any", "enum"}
	not sent in {null, "any", defined}
	not passes(sent, defined)
}

findings contains {
	"context": {"attribute_key": lib.attribute.name, "attribute_type": sent},
	"message": $"Attribute `{lib.attribute.name}` is sent as {sent}, but an enum takes a string or an int.",
	"help": enums.members_help,
} if {
	defined == "enum"
	not sent in {null, "string", "int"}
}

sent := lib.attribute.complex_type if {
	not data.options.as_weaver
} else := lib.attribute.type

defined := substring(type, 9, count(type) - 10) if {
	lib.is_template(lib.attribute_definition)
	type := lib.attribute_definition.type
} else := lib.attribute_definition.type

passes("int", "double")

passes("int[]", "double[]")

passes("an empty list", type) if endswith(type, "[]")

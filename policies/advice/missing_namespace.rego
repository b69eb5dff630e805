# METADATA
# title: An attribute's name has a namespace.
# description: |
#   A bare name such as `id` is soon used by two libraries for two things.
# custom:
#   level: improvement
#   replaceable: true
#   avoid: |
#     attribute: {name: total, value: 1299}
#   prefer: |
#     attribute: {name: shop.cart.total, value: 1299}
package semgate.advice.missing_namespace

findings contains {
	"context": {"attribute_key": name},
	"message": $"Attribute `{name}` has no namespace.",
	"help": "Put what it describes in front, followed by a dot.",
} if {
	name := input.sample.attribute.name
	not contains(name, ".")
}

# METADATA
# title: Only spans and events carry attributes of type `any`.
# description: >-
#   The attributes of a metric or an entity identify a series, so backends index them and accept only plain values.
#   A public attribute group may end up on either.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart.content
#         type: any
#     metrics:
#       - name: shop.cart.count
#         attributes:
#           - ref: shop.cart.content
#   prefer: |
#     attributes:
#       - key: shop.cart.content
#         type: any
#     events:
#       - name: shop.cart.saved
#         attributes:
#           - ref: shop.cart.content
package semgate.naming.naming_convention_attribute_complex_type_violation

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s refers to `%s`, whose type is `%s`.", [definition.title(holder), name, type]),
	"help": "Use an attribute with a plain type here, or move this one to a span or an event.",
	"context": {"attribute_key": name, "attribute_type": type},
	"subject": subject(holder, name),
	"place": {"within": definition.subject(holder), "attribute": name},
} if {
	some kind in ["metric", "entity", "attribute_group"]
	some holder in definition.own(kind)
	some name in complex_names
	type := definition.carried_field(name, holder.attributes[name], "type")
	type in complex_types
}

complex_types := {"any", "template[any]"}

# Few attributes have such a type, so it is quicker to look for them than to go through every reference.
complex_names contains attribute.name if {
	some attribute in input.registry.definitions.attribute
	attribute.type in complex_types
}

# A group is no signal, so OpenTelemetry's rule of this id reports the attribute.
subject(holder, name) := {"kind": "attribute", "name": name} if {
	holder.kind == "attribute_group"
} else := definition.subject(holder)

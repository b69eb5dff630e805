# METADATA
# title: The definition of an attribute sets no requirement level.
# description: >-
#   How much an attribute is needed depends on the signal. A level on the definition is inherited by every reference
#   that forgets its own.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: registry.shop
#         type: attribute_group
#         attributes:
#           - id: shop.cart.id
#             requirement_level: required
#   prefer: |
#     groups:
#       - id: span.shop.checkout.server
#         type: span
#         attributes:
#           - ref: shop.cart.id
#             requirement_level: required
package semgate.otel.otel_definition_requirement_level

import data.semgate.lib.otel

findings contains otel.about_entry(group, entry, "requirement_level", message, "Set it on each reference.") if {
	some [group, entry] in otel.definitions
	otel.in_catalogue(group)
	entry.requirement_level != "recommended"
	message := sprintf("The definition of `%s` sets a requirement level.", [entry.id])
}

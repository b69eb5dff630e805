# METADATA
# title: Attributes are defined only in `registry.*` groups.
# description: >-
#   An attribute that a signal defines for itself is missing from the catalogue, so the next author defines it
#   again.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: span.shop.checkout.server
#         type: span
#         attributes:
#           - id: shop.cart.id
#   prefer: |
#     groups:
#       - id: span.shop.checkout.server
#         type: span
#         attributes:
#           - ref: shop.cart.id
package semgate.otel.otel_attribute_outside_registry

import data.semgate.lib.otel

findings contains otel.about_entry(group, entry, "id", message, help) if {
	some [group, entry] in otel.definitions
	not otel.in_catalogue(group)
	message := sprintf("Attribute `%s` is defined in `%s`, which is not a `registry.*` group.", [entry.id, group.id])
	help := "Define it in a `registry.*` group, and refer to it here with `ref`."
}

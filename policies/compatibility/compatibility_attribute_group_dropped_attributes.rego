# METADATA
# title: A stable attribute group keeps its attributes.
# description: >-
#   A query that filters or groups by the attribute would find nothing, without an error. Opt-in attributes count
#   too: somebody has opted in.
# custom:
#   level: violation
#   avoid: |
#     attribute_groups:
#       - id: shop.order
#         attributes: [] # had shop.cart.id
#   prefer: |
#     attribute_groups:
#       - id: shop.order
#         attributes:
#           - ref: shop.cart.id
package semgate.compatibility.compatibility_attribute_group_dropped_attributes

import data.semgate.lib.compatibility

findings contains compatibility.dropped(change) if {
	some change in compatibility.uses("attribute_group")
	change.action == "removed"
}

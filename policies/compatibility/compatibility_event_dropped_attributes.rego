# METADATA
# title: A stable event keeps its attributes.
# description: >-
#   A query that filters or groups by the attribute would find nothing, without an error. Only an attribute that is
#   both opt-in and not yet stable may go.
# custom:
#   level: violation
#   avoid: |
#     events:
#       - name: shop.order.placed
#         attributes: [] # had shop.cart.id
#   prefer: |
#     events:
#       - name: shop.order.placed
#         attributes:
#           - ref: shop.cart.id
package semgate.compatibility.compatibility_event_dropped_attributes

import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.dropped_attributes("event")

# METADATA
# title: A stable span keeps its attributes.
# description: >-
#   A query that filters or groups by the attribute would find nothing, without an error. Only an attribute that is
#   both opt-in and not yet stable may go.
# custom:
#   level: violation
#   avoid: |
#     spans:
#       - type: shop.checkout
#         attributes: [] # had shop.cart.id
#   prefer: |
#     spans:
#       - type: shop.checkout
#         attributes:
#           - ref: shop.cart.id
package semgate.compatibility.compatibility_span_dropped_attributes

import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.dropped_attributes("span")

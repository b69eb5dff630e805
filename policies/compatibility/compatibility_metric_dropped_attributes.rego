# METADATA
# title: A stable metric keeps its attributes.
# description: >-
#   Series that the attribute kept apart would merge, and a query that groups by it would find nothing. Only an
#   attribute that is both opt-in and not yet stable may go.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         attributes: [] # had shop.store.id
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         attributes:
#           - ref: shop.store.id
package semgate.compatibility.compatibility_metric_dropped_attributes

import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.dropped_attributes("metric")

# METADATA
# title: A stable entity promises its attributes no less firmly.
# description: >-
#   The order is required, conditionally required, recommended, opt-in. A query that counts on a stable attribute
#   misses data once it is sent less often, or with another type or stability. An attribute that is not stable may
#   be promised less firmly, short of becoming opt-in.
# custom:
#   level: violation
#   avoid: |
#     entities:
#       - type: shop.store
#         description:
#           - ref: shop.store.id
#             requirement_level: recommended # was required
#   prefer: |
#     entities:
#       - type: shop.store
#         description:
#           - ref: shop.store.id
#             requirement_level: required
package semgate.compatibility.compatibility_entity_changed_attributes

import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.weakened_attributes("entity")

# METADATA
# title: A renamed attribute group points at one that is in use.
# description: >-
#   People and migration tools follow `renamed_to`. It must name a public attribute group of this registry or of a
#   dependency that is not deprecated itself.
# custom:
#   level: violation
#   avoid: |
#     attribute_groups:
#       - id: shop.basket
#         deprecated: { reason: renamed, renamed_to: shop.cart }
#   prefer: |
#     attribute_groups:
#       - id: shop.basket
#         deprecated: { reason: renamed, renamed_to: shop.cart }
#       - id: shop.cart
package semgate.stability.deprecation_attribute_group_renamed_to_invalid

import data.semgate.lib.stability

findings contains finding if some finding in stability.renamed_to_nothing("attribute_group")

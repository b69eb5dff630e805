# METADATA
# title: A signal carries its required attributes.
# description: |
#   Consumers may count on a required attribute without testing for it. A span that fits several definitions is blamed
#   only for what they all require.
# custom:
#   level: violation
#   avoid: |
#     log: {event_name: shop.order.placed, attributes: []}
#   prefer: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.cart.id, value: c-1}]}
package semgate.advice.required_attribute_not_present

import data.semgate.advice.presence

findings := presence.lacking("required", "required")

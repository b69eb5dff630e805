# METADATA
# title: A signal carries its recommended attributes.
# description: |
#   A recommended attribute should be sent unless it is costly or unsafe to collect. A span is checked for it only if a
#   matcher names its definition.
# custom:
#   level: improvement
#   avoid: |
#     log: {event_name: shop.order.placed, attributes: []}
#   prefer: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.cart.id, value: c-1}]}
package semgate.advice.recommended_attribute_not_present

import data.semgate.advice.presence

findings := presence.lacking("recommended", "recommended")

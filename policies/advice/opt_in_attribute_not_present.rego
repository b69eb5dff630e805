# METADATA
# title: A signal carries its opt-in attributes.
# description: |
#   An opt-in attribute is sent only when the user asks for it, so its absence is expected by default. A span is checked
#   for it only if a matcher names its definition.
# custom:
#   level: information
#   avoid: |
#     log: {event_name: shop.order.placed, attributes: []}
#   prefer: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.cart.id, value: c-1}]}
package semgate.advice.opt_in_attribute_not_present

import data.semgate.advice.presence

findings := presence.lacking("opt_in", "opt-in")

# METADATA
# title: A signal carries its conditionally required attributes.
# description: |
#   The condition is prose and cannot be checked: read it, and see whether it holds. A span is checked for it only if a
#   matcher names its definition.
# custom:
#   level: information
#   avoid: |
#     log: {event_name: shop.order.placed, attributes: []}
#   prefer: |
#     log: {event_name: shop.order.placed, attributes: [{name: shop.cart.id, value: c-1}]}
package semgate.advice.conditionally_required_attribute_not_present

import data.semgate.advice.presence

findings := presence.lacking("conditionally_required", "conditionally required")

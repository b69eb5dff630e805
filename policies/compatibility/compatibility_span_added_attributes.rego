# METADATA
# title: A stable span gains only opt-in attributes, if you ask for that.
# description: >-
#   To gain an attribute is compatible, since no query stops working, so this rule runs only when `[rules]` gives
#   it a level. Turn it on where instrumentation that follows one release has to follow the next too.
# custom:
#   level: information
#   avoid: |
#     spans:
#       - type: shop.checkout
#         attributes:
#           - ref: shop.cart.gift # new
#   prefer: |
#     spans:
#       - type: shop.checkout
#         attributes:
#           - ref: shop.cart.gift
#             requirement_level: opt_in
package semgate.compatibility.compatibility_span_added_attributes

import data.semgate.lib.compatibility

findings contains finding if {
	"compatibility_span_added_attributes" in input.enabled
	some finding in compatibility.harmless_gains("span")
}

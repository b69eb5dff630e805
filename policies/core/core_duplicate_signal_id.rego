# METADATA
# title: Groups with different ids are different signals.
# description: >-
#   The version 2 document, generated code and live check know a signal by its id without the kind in front.
#   `span.shop.pay` and `shop.pay` are one span there.
# custom:
#   level: improvement
#   avoid: |
#     - id: span.shop.pay
#       type: span
#     - id: shop.pay
#       type: span
#   prefer: |
#     - id: span.shop.pay
#       type: span
#     - id: span.shop.refund
#       type: span
package semgate.core.core_duplicate_signal_id

import data.semgate.lib.core as lib

findings contains finding if {
	some namesakes in input.namesake_signals
	first := namesakes[0]
	some repeat in lib.all_but_first(namesakes)
	repeat.id != first.id
	not is_named_twice(repeat, first)
	finding := lib.finding(
		repeat, [],
		sprintf("The groups `%s` and `%s` are both the %s `%s`.", [first.id, repeat.id, repeat.type, repeat.signal]),
		"Give one of them another id, or merge them.",
	)
}

# The rules on duplicate names report that.
is_named_twice(one, other) if one.name == other.name

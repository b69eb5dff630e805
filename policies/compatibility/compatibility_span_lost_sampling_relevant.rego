# METADATA
# title: What a stable span gives to samplers, it keeps giving.
# description: >-
#   A sampler sees only the attributes that are set when a span starts, so one that decides by this attribute
#   would decide without it.
# custom:
#   level: violation
#   avoid: |
#     spans:
#       - type: shop.checkout
#         attributes:
#           - ref: shop.store.id # had sampling_relevant: true
#   prefer: |
#     spans:
#       - type: shop.checkout
#         attributes:
#           - ref: shop.store.id
#             sampling_relevant: true
package semgate.compatibility.compatibility_span_lost_sampling_relevant

import data.semgate.lib.compatibility

findings contains compatibility.objection(change, happening, "Keep `sampling_relevant: true` on this reference.") if {
	some change in compatibility.promised
	[change.field, change.before] == ["sampling_relevant", true]
	happening := sprintf("no longer sets `%s` when it starts", [change.attribute])
}

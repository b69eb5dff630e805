# METADATA
# title: A stable signal that is sent by default stays so.
# description: >-
#   An opt-in signal is off until somebody turns it on, so for everybody else it is gone.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         requirement_level: opt_in # was recommended
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         requirement_level: recommended
package semgate.compatibility.compatibility_signal_became_opt_in

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains compatibility.objection(change, "became opt-in", "Keep `requirement_level: recommended`. To retire it, mark it `deprecated`.") if {
	some change in compatibility.promised
	changes.is_whole(change)
	[change.field, change.after] == ["requirement_level", "opt_in"]
}

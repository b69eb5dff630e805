# METADATA
# title: A stable refinement keeps the signal that it refines.
# description: >-
#   A refinement is sent under the name of that signal, so to refine another is to rename the telemetry.
# custom:
#   level: violation
#   avoid: |
#     metric_refinements:
#       - id: shop.order.duration.web
#         ref: shop.request.duration # was shop.order.duration
#   prefer: |
#     metric_refinements:
#       - id: shop.order.duration.web
#         ref: shop.order.duration
package semgate.compatibility.compatibility_refinement_changed_signal

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains changes.finding(change, message, help, changes.values(change)) if {
	some change in compatibility.promised
	change.field == "refines"
	[previous, current] := [object.get(change, side, change.subject.name) | some side in ["before", "after"]]
	message := compatibility.about(change, sprintf("was sent as `%s`, and is now sent as `%s`", [previous, current]))
	help := "Keep what it refines, or add a new refinement and deprecate this one."
}

# METADATA
# title: A stable span keeps its name templates.
# description: >-
#   Queries, samplers and the metrics that are derived from spans go by the name. The first template that applies
#   wins, so their order counts, and one more at the end renames the spans that none fitted before.
# custom:
#   level: violation
#   avoid: |
#     spans:
#       - type: shop.checkout
#         name:
#           templates: ["pay {shop.store.id}"] # was "checkout {shop.store.id}"
#   prefer: |
#     spans:
#       - type: shop.checkout
#         name:
#           templates: ["checkout {shop.store.id}"]
package semgate.compatibility.compatibility_span_changed_name

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains changes.finding(change, message, help, {"previous": previous, "current": current}) if {
	some change in compatibility.own_field("span", "span_name")
	[previous, current] := [patterns(change, "before"), patterns(change, "after")]
	count(previous) > 0
	message := compatibility.about(change, sprintf("changed its name templates from %s to %s", [listed(previous), listed(current)]))
	help := "Keep the templates and their order, or add a new span and deprecate this one."
}

patterns(change, side) := [template.pattern | some template in change[side].templates]

listed(texts) := sprintf("`%s`", [concat("`, `", texts)]) if {
	count(texts) > 0
} else := "none"

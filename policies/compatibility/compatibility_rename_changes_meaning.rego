# METADATA
# title: A new rename keeps the type, the unit and the instrument.
# description: >-
#   A rename tells a pipeline to change the name and keep the values, so old and new values land in one series.
#   That holds at any stability. A rename that the baseline already has is left alone.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.wait
#         unit: ms
#         deprecated: { reason: renamed, renamed_to: shop.delay }
#       - name: shop.delay
#         unit: s
#   prefer: |
#     metrics:
#       - name: shop.wait
#         unit: ms
#         deprecated: { reason: uncategorized, note: "Use `shop.delay`, in seconds." }
#       - name: shop.delay
#         unit: s
package semgate.compatibility.compatibility_rename_changes_meaning

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains object.union(changes.finding(change, message, help, context), {"cause": cause, "formerly": formerly}) if {
	some change in compatibility.meaningful
	change.field == "deprecated"
	changes.is_whole(change)
	target := change.after.renamed_to
	not change.before.renamed_to == target
	some successor in stability.candidates(change.subject.kind, target)
	some field, previous in stability.meaning(changes.old(change))
	current := stability.meaning(successor)[field]
	current != previous
	message := sprintf("%s has the %s `%s`, but is renamed to `%s`, which has `%s`.", [definition.title(change.subject), field, previous, target, current])
	help := "Give `reason: uncategorized`, with a note that says how to convert the values."
	context := {"renamed_to": target, "field": field, "previous": previous, "current": current}
	cause := stability.rename_cause(change.subject)

	# Earlier releases had only the other rule for this edit, and what excused that finding excuses this one.
	formerly := [{
		"id": "deprecation_attribute_renamed_to_type_mismatch",
		"context": {"renamed_to": target, "old_type": previous, "new_type": current},
	} |
		field == "type"
	]
}

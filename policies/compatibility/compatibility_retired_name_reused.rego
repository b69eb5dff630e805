# METADATA
# title: A deprecated name does not return as something else.
# description: >-
#   Stored telemetry, and the schema files that rename it, still give the name its old meaning. A deprecation may
#   be taken back, but not with another type, unit, instrument or span kind. That holds at any stability.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.load # was a deprecated string
#         type: int
#   prefer: |
#     attributes:
#       - key: shop.load
#         type: string
#         deprecated: { reason: obsoleted }
#       - key: shop.load.count
#         type: int
package semgate.compatibility.compatibility_retired_name_reused

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition

findings contains changes.finding(change, message, help, changes.values(change)) if {
	some change in compatibility.with_retyped_enums
	change.field in compatibility.meaning_fields
	changes.is_whole(change)
	changes.old(change).deprecated
	not changes.new(change).deprecated
	not changes.was_stable(change)
	message := sprintf("%s was deprecated, and returns with the %s %s instead of %s.", [
		definition.title(change.subject), trim_prefix(change.field, "span_"),
		changes.shown(change, "after"), changes.shown(change, "before"),
	])
	help := "Leave it deprecated, and give the new definition another name."
}

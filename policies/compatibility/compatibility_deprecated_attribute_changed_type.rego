# METADATA
# title: A deprecated attribute keeps its type.
# description: >-
#   A deprecated definition stays to describe the telemetry that was sent, and the constants that were generated,
#   while it was in use. That holds at any stability.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart.size
#         type: string # was int
#         deprecated: { reason: obsoleted }
#   prefer: |
#     attributes:
#       - key: shop.cart.size
#         type: int
#         deprecated: { reason: obsoleted }
package semgate.compatibility.compatibility_deprecated_attribute_changed_type

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition

findings contains changes.finding(change, message, help, changes.values(change)) if {
	some change in compatibility.with_retyped_enums
	[change.subject.kind, change.field] == ["attribute", "type"]
	changes.new(change).deprecated
	not changes.was_stable(change)
	message := sprintf("%s is deprecated, and changed type from `%s` to `%s`.", [definition.title(change.subject), change.before, change.after])
	help := sprintf("Keep `%s`: the definition describes what was sent before.", [change.before])
}

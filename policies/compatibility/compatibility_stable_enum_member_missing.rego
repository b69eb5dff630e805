# METADATA
# title: An enum member is never removed.
# description: >-
#   Generated code has a constant for each id, whatever its stability, and stored telemetry still holds the value.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card } # had wire too
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card }
#             - { id: wire, value: wire, deprecated: { reason: obsoleted, note: No longer offered. } }
package semgate.compatibility.compatibility_stable_enum_member_missing

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition
import data.semgate.lib.fixes
import data.semgate.lib.remedies

findings contains fixes.offered(changes.finding(change, message, help, {}), [remedies.restored(change) | true]) if {
	some change in compatibility.removed
	changes.old(change).name == change.member
	message := sprintf("%s was removed.", [definition.capitalized(changes.label(change))])
	help := "Keep it and mark it `deprecated`, with `renamed_to` if another member replaces it."
}

# Where the type may not change at all, the rule for that reports the edit.
findings contains changes.finding(change, message, help, changes.values(change)) if {
	some change in compatibility.meaningful
	[change.subject.kind, change.field, change.before] == ["attribute", "type", "enum"]
	not changes.was_stable(change)
	not changes.old(change).deprecated
	not changes.new(change).deprecated
	members := definition.listed(object.keys(changes.old(change).members))
	message := sprintf("%s is no longer an enum, which removes %s.", [definition.title(change.subject), members])
	help := "Keep the members, and mark them `deprecated`. An enum allows other values too."
}

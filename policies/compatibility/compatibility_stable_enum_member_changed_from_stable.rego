# METADATA
# title: A stable member of a stable enum keeps its value, and stays stable.
# description: >-
#   Queries compare against the value. A member that states no stability has that of its attribute.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: payment-card } # was card
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card, deprecated: { reason: renamed, renamed_to: payment_card } }
#             - { id: payment_card, value: payment-card }
package semgate.compatibility.compatibility_stable_enum_member_changed_from_stable

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition

findings contains finding(change, help) if {
	some change in compatibility.promised
	change.member
	change.field == "value"
	help := sprintf("Keep `%v`, or add a new member and deprecate this one with `renamed_to`.", [change.before])
}

findings contains object.union(finding(change, compatibility.keep_stable), with_its_attribute(change)) if {
	some change in compatibility.promised
	change.member
	[change.field, change.before] == ["stability", "stable"]
}

finding(change, help) := changes.finding(change, message, help, context) if {
	current := object.get(change, "after", "unstated")
	context := {"field": change.field, "previous": change.before, "current": current}
	holders := array.concat(array.slice(changes.part_labels(change), 1, 3), [sprintf("stable %s", [definition.label(change.subject)])])
	[was, is] := told_apart(change.before, current)
	message := sprintf("Member `%s` of %s changed %s from `%v` to `%v`.", [change.member, concat(" of ", holders), change.field, was, is])
}

# The number 1 and the text "1" would read alike.
told_apart(before, after) := [json.marshal(before), json.marshal(after)] if {
	sprintf("%v", [before]) == sprintf("%v", [after])
} else := [before, after]

with_its_attribute(change) := {"cause": sprintf("attribute %s stability", [change.subject.name]), "consequence": true} if {
	change.subject.kind == "attribute"
	not definition.stable(changes.new_definition(change))
} else := {}

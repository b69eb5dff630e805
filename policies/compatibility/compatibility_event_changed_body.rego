# METADATA
# title: A stable event keeps the fields of its body.
# description: >-
#   Queries read the fields of a body as they read attributes. A field that is stable keeps its place, its type
#   and its stability, and is promised no less firmly.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: event.shop.paid
#         body:
#           type: map
#           fields: [] # had total
#   prefer: |
#     groups:
#       - id: event.shop.paid
#         body:
#           type: map
#           fields:
#             - { id: total, type: double }
package semgate.compatibility.compatibility_event_changed_body

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition

findings contains finding(change, "was removed", "Keep it, or add a new event and deprecate this one.") if {
	some change in in_bodies
	change.action == "removed"
}

findings contains finding(change, happening, sprintf("Keep %s.", [changes.shown(change, "before")])) if {
	some change in in_bodies
	is_broken(change)
	happening := sprintf("changed %s from %s to %s", [
		replace(change.field, "_", " "),
		changes.shown(change, "before"), changes.shown(change, "after"),
	])
}

in_bodies := [change | some change in compatibility.promised; changes.in_body(change); not change.member]

is_broken(change) if change.field == "type"

is_broken(change) if [change.field, change.before] == ["stability", "stable"]

is_broken(change) if {
	change.field == "requirement_level"
	definition.firmness[change.after] < definition.firmness[change.before]
}

finding(change, happening, help) := changes.finding(change, message, help, {"body_field": changes.body_field(change)}) if {
	message := sprintf("%s of stable %s %s.", [definition.capitalized(changes.holder_label(change)), definition.label(change.subject), happening])
}

# METADATA
# title: A stable component keeps the attributes and entities of its resource and scopes.
# description: >-
#   Nearly every query starts by selecting on these. Each attribute stays, is promised no less firmly, and keeps
#   its fixed value.
# custom:
#   level: violation
#   avoid: |
#     component:
#       resource:
#         attributes:
#           - { ref: service.name, value: payments } # was billing
#   prefer: |
#     component:
#       resource:
#         attributes:
#           - { ref: service.name, value: billing }
package semgate.compatibility.compatibility_component_changed_attributes

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.dropped_attributes("component")

findings contains finding if some finding in compatibility.weakened_attributes("component")

findings contains compatibility.objection(change, happening, sprintf("Keep `value: %v`.", [change.before])) if {
	some change in compatibility.uses("component")
	change.field == "value"
	happening := sprintf("changed the value of `%s` from `%v` to %s", [change.attribute, change.before, changes.shown(change, "after")])
}

findings contains changes.finding(change, message, "Keep it under `resource.entities`.", {"entity": change.path[4]}) if {
	some change in compatibility.promised
	[change.action, change.path[2], change.path[3]] == ["removed", "resource", "entities"]
	message := compatibility.about(change, sprintf("lost the entity `%s` of its resource", [change.path[4]]))
}

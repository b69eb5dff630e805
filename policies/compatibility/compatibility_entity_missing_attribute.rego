# METADATA
# title: A stable entity keeps its attributes, each in its role.
# description: >-
#   An identity that loses an attribute merges instances that were distinct, and a description that loses one breaks
#   the queries that read it.
# custom:
#   level: violation
#   avoid: |
#     entities:
#       - type: shop.store
#         identity:
#           - ref: shop.store.id # had shop.store.region too
#   prefer: |
#     entities:
#       - type: shop.store
#         identity:
#           - ref: shop.store.id
#           - ref: shop.store.region
package semgate.compatibility.compatibility_entity_missing_attribute

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.dropped_attributes("entity")

findings contains compatibility.dropped(change) if {
	some change in compatibility.uses("entity")
	change.action == "removed"
	changes.old(change).role == "identifying"
}

findings contains compatibility.objection(change, happening, sprintf("Keep it %s.", [change.before])) if {
	some change in compatibility.uses("entity")
	change.field == "role"
	happening := sprintf("changed `%s` from %s to %s", [change.attribute, change.before, change.after])
}

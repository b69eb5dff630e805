# METADATA
# title: The identity of a stable entity does not grow.
# description: >-
#   With one more identifying attribute every instance looks new, and its history is cut in two.
# custom:
#   level: violation
#   avoid: |
#     entities:
#       - type: shop.store
#         identity:
#           - ref: shop.store.id
#           - ref: shop.store.region # new
#   prefer: |
#     entities:
#       - type: shop.store
#         identity:
#           - ref: shop.store.id
#         description:
#           - ref: shop.store.region
package semgate.compatibility.compatibility_entity_changed_identity

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains compatibility.objection(change, happening, "Make it descriptive.") if {
	some change in compatibility.uses("entity")
	in_new_role(change)
	changes.new(change).role == "identifying"
	happening := sprintf("added `%s` to its identity", [change.attribute])
}

in_new_role(change) if change.action == "added"

in_new_role(change) if change.field == "role"

# METADATA
# title: A stable signal stays associated with its entities.
# description: >-
#   Queries select a signal by the attributes of the entity that it is reported against. A signal may gain
#   entities, but it keeps those that it names, and an `all_of` does not become a choice.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         entity_associations: [shop.region] # had shop.store
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         entity_associations: [shop.store, shop.region]
package semgate.compatibility.compatibility_signal_dropped_association

import data.semgate.lib.change as changes
import data.semgate.lib.classes
import data.semgate.lib.compatibility

findings contains changes.finding(change, message, "Keep the association.", {"entities": entities}) if {
	some change in compatibility.promised
	change.field == "entity_associations"
	some entities in classes.lost_associations(change)
	message := compatibility.about(change, sprintf("is no longer associated with `%s`", [concat("` together with `", entities)]))
}

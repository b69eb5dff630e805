# METADATA
# title: Each attribute of a stable entity states its role.
# description: >-
#   An attribute without a role counts as descriptive, and cannot join the identity once the entity is stable.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: entity.shop.store
#         type: entity
#         stability: stable
#         attributes:
#           - ref: shop.store.id
#   prefer: |
#     groups:
#       - id: entity.shop.store
#         type: entity
#         stability: stable
#         attributes:
#           - ref: shop.store.id
#             role: identifying
package semgate.otel.otel_entity_attribute_role

import data.semgate.lib.definition
import data.semgate.lib.otel

findings contains otel.about_entry(group, entry, "role", message, "Add `role: identifying` or `role: descriptive`.") if {
	some [group, entry] in array.concat(otel.definitions, otel.references)
	group.type == "entity"
	definition.stable(group)
	not entry.role
	message := sprintf("Attribute `%s` has no role in the stable entity `%s`.", [entry.id, group.id])
}

# METADATA
# title: A stable entity has an identity.
# description: >-
#   Without an identifying attribute nobody can tell two instances apart, and adding one later is a breaking change.
# custom:
#   level: violation
#   avoid: |
#     entities:
#       - type: shop.store
#         stability: stable
#         description:
#           - ref: shop.store.id
#   prefer: |
#     entities:
#       - type: shop.store
#         stability: stable
#         identity:
#           - ref: shop.store.id
package semgate.stability.stability_entity_no_identity

import data.semgate.lib.definition

findings contains {
	"message": sprintf("Stable %s has no identifying attribute.", [definition.label(entity)]),
	"help": "List one under `identity`, or in a `groups` file give it `role: identifying`.",
	"context": {},
	"subject": definition.subject(entity),
} if {
	some entity in input.registry.definitions.entity
	definition.stable(entity)
	not "identifying" in {attribute.role | some attribute in entity.attributes}
}

# METADATA
# title: A resource is one of the entities that its signal is associated with.
# description: |
#   Where a definition offers a choice of entities, the resource must carry all required attributes of at least one
#   alternative. Otherwise the signal cannot be tied to what produced it.
# custom:
#   level: violation
#   avoid: |
#     resource: {attributes: []}
#   prefer: |
#     resource: {attributes: [{name: shop.store.id, value: s-1}]}
package semgate.advice.entity_association_not_satisfied

import data.semgate.advice.associations

findings contains {
	"part": index,
	"subject": {"kind": "entity", "name": concat(", ", part.choice)},
	"context": {"entity_type": part.choice},
	"message": $"The resource satisfies no choice among the entities `{concat("`, `", part.choice)}`.",
	"help": "Put the required attributes of one alternative on the resource.",
} if {
	some index, part in associations.in_force
	part.choice
	not associations.satisfied(part.circuit)
}

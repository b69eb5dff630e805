# METADATA
# title: A signal is associated only with entities that exist.
# description: >-
#   An association says which entity a signal is about. It must name an entity of this registry or of a dependency.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         entity_associations: [shop.stor]
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         entity_associations: [shop.store]
#     entities:
#       - type: shop.store
package semgate.stability.entity_association_unknown_entity

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("%s is associated with the entity `%s`, which is not defined.", [definition.title(signal), entity]),
	"help": "Correct the name, or define the entity.",
	"context": {"entity": entity},
	"subject": definition.subject(signal),
	"place": {"field": "entity_associations"},
} if {
	some kind in ["metric", "event", "span"]
	some key, signal in definition.own(kind)
	some entity in definition.entity_names(signal.entity_associations)
	not input.registry.provenance[kind][key].entity_sources[entity]
	count(stability.candidates("entity", entity)) == 0
}

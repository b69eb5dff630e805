# METADATA
# title: An entity association names at least one entity.
# description: >-
#   An empty `one_of` can never be met, and an empty `all_of` or a blank name says nothing.
# custom:
#   level: violation
#   avoid: |
#     entity_associations:
#       - one_of: []
#   prefer: |
#     entity_associations:
#       - one_of: [shop.store, shop.warehouse]
package semgate.core.core_empty_entity_association

import data.semgate.lib.core as lib

findings contains finding if {
	some group in input.groups
	group.dialect == 1
	some association in group.association_parts
	is_empty(association.value)
	finding := lib.finding(
		group, association.path,
		sprintf("%s has an entity association that names no entity.", [lib.label(group)]),
		"Name an entity here, or remove the entry.",
	)
}

is_empty([])

is_empty(name) if {
	is_string(name)
	trim_space(name) == ""
}

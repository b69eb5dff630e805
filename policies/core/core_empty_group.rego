# METADATA
# title: A group that is no metric or event has attributes.
# description: >-
#   A metric or an event means something without attributes. Any other group without them is usually unfinished, or
#   its list is indented wrongly.
# custom:
#   level: improvement
#   avoid: |
#     - id: registry.shop
#       type: attribute_group
#   prefer: |
#     - id: registry.shop
#       type: attribute_group
#       attributes:
#         - ref: shop.cart.id
package semgate.core.core_empty_group

import data.semgate.lib.core as lib

findings contains finding if {
	some group in input.groups
	group.attribute_count == 0
	group.dialect == 1
	not group.extends
	not group.includes
	count([include | include := group.constraints[_].include]) == 0
	not group.embeds
	not group.type in {"metric", "event"}
	finding := lib.finding(
		group, [],
		sprintf("%s has neither `attributes` nor `extends`.", [lib.label(group)]),
		"List its attributes, extend a group that does, or remove it.",
	)
}

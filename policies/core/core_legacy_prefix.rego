# METADATA
# title: An attribute is written with its full name.
# description: >-
#   With a `prefix`, the name that appears in telemetry appears nowhere in the registry, so nobody can search for
#   it.
# custom:
#   level: improvement
#   avoid: |
#     prefix: shop
#     attributes:
#       - id: cart.id
#   prefer: |
#     attributes:
#       - id: shop.cart.id
package semgate.core.core_legacy_prefix

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

findings contains fixes.offered(finding, [respellings.without_prefix(position, group) | true]) if {
	some position, group in input.groups
	group.prefix != ""
	finding := lib.finding(
		group, ["prefix"],
		sprintf("%s has a `prefix`, which is legacy syntax.", [lib.label(group)]),
		sprintf("Remove it, and start the id of each attribute that the group defines with `%s.`.", [group.prefix]),
	)
}

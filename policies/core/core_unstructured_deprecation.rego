# METADATA
# title: A deprecation gives a reason that tools can read.
# description: >-
#   Migration guides, schema files and live advice follow `renamed_to`. They cannot follow a sentence.
# custom:
#   level: improvement
#   avoid: |
#     deprecated: Use shop.cart.id.
#   prefer: |
#     deprecated:
#       reason: renamed
#       renamed_to: shop.cart.id
package semgate.core.core_unstructured_deprecation

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

findings contains fixes.offered(finding, [respellings.deprecation(item) | true]) if {
	some list in [input.groups, input.attributes, input.members]
	some item in list
	item.deprecated == "unspecified"
	item.dialect == 1
	finding := lib.finding(
		item, ["deprecated"],
		sprintf("%s is deprecated in plain text.", [lib.label(item)]),
		"Write `reason` (renamed with `renamed_to`, obsoleted or uncategorized) under it, and move the text to `note`.",
	)
}

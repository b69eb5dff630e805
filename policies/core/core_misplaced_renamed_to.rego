# METADATA
# title: The field `renamed_to` goes with the reason `renamed`.
# description: >-
#   Under any other reason it is dropped without a word, so no document, schema file or generated comment names
#   the successor. Weaver's commands accept it, as Weaver does.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.basket.id
#         deprecated: { reason: obsoleted, renamed_to: shop.cart.id }
#   prefer: |
#     attributes:
#       - key: shop.basket.id
#         deprecated: { reason: renamed, renamed_to: shop.cart.id }
package semgate.core.core_misplaced_renamed_to

import data.semgate.lib.core as lib

findings contains lib.about(finding, {"renamed_to": item.renamed_to, "reason": item.deprecated}) if {
	not input.as_weaver
	some list in ["groups", "attributes", "references", "members", "body_members"]
	some item in input[list]
	item.deprecated != "renamed"
	finding := lib.finding(
		item, ["deprecated", "renamed_to"],
		sprintf("%s has `renamed_to: %s`, but its reason is `%s`.", [lib.label(item), item.renamed_to, item.deprecated]),
		"Give `reason: renamed`, or move the name to the `note`.",
	)
}

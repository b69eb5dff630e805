# METADATA
# title: A renamed attribute keeps its type.
# description: >-
#   A rename tells a pipeline to change the key and keep the value. An enum counts as the type of its values.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.basket.id
#         type: int
#         deprecated: { reason: renamed, renamed_to: shop.cart.id }
#       - key: shop.cart.id
#         type: string
#   prefer: |
#     attributes:
#       - key: shop.basket.id
#         type: int
#         deprecated: { reason: uncategorized, note: Send it as text in `shop.cart.id`. }
#       - key: shop.cart.id
#         type: string
package semgate.stability.deprecation_attribute_renamed_to_type_mismatch

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("%s holds %s, but is renamed to `%s`, which holds %s.", [definition.title(renamed), old, target, new]),
	"help": "Give `reason: uncategorized`, with a note that says how to convert the value.",
	"context": {"renamed_to": target, "old_type": old, "new_type": new},
	"subject": definition.subject(renamed),
	"cause": stability.rename_cause(renamed),
	"place": {"field": "deprecated.renamed_to"},
} if {
	some renamed in definition.own_attributes
	target := renamed.deprecated.renamed_to
	some successor in stability.candidates("attribute", target)
	old := stability.value_type(renamed)
	new := stability.value_type(successor)
	old != new
}

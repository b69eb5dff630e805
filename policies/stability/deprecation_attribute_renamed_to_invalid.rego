# METADATA
# title: A renamed attribute points at one that is in use.
# description: >-
#   People and migration tools follow `renamed_to`. It must name an attribute of this registry or of a dependency
#   that is not deprecated itself.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.basket.id
#         deprecated: { reason: renamed, renamed_to: shop.cart.id }
#   prefer: |
#     attributes:
#       - key: shop.basket.id
#         deprecated: { reason: renamed, renamed_to: shop.cart.id }
#       - key: shop.cart.id
package semgate.stability.deprecation_attribute_renamed_to_invalid

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains finding if some finding in stability.renamed_to_nothing("attribute")

findings contains {
	"message": sprintf("%s has `%s` renamed to `%s`, which %s.", [definition.title(holder), name, target, fault]),
	"help": "Name the attribute that is in use today, or give `reason: obsoleted`.",
	"context": {"attribute_key": name, "renamed_to": target},
	"subject": definition.subject(holder),
	"place": {"attribute": name, "field": "deprecated.renamed_to"},
} if {
	some [holder, name, use] in definition.overrides
	target := use.deprecated.renamed_to
	fault := stability.dead_end(stability.candidates("attribute", target))
}

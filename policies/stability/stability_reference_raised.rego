# METADATA
# title: A reference does not raise the stability of its attribute.
# description: >-
#   Only its definition can promise that an attribute will not change. A reference that says more hides an
#   unstable attribute in a stable signal.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         attributes:
#           - ref: shop.cart.gift # in development
#             stability: stable
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         attributes:
#           - ref: shop.cart.gift
#             requirement_level: opt_in
package semgate.stability.stability_reference_raised

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("%s gives `%s` the stability %s, but the attribute is only %s.", [definition.title(holder), name, use.stability, defined]),
	"help": "Remove `stability` from this reference, or raise it on the attribute's definition.",
	"context": {"attribute_key": name, "attribute_stability": defined, "reference_stability": use.stability},
	"subject": definition.subject(holder),
	"place": {"attribute": name, "field": "stability"},
	"cause": sprintf("attribute %s raised to %s", [name, use.stability]),
} if {
	some [holder, name, use] in definition.overrides
	defined := input.registry.definitions.attribute[name].stability
	stability.rank[use.stability] > stability.rank[defined]

	# A signal that defines the name again is reported as that.
	not input.registry.definitions.attribute[concat("#", [name, "2"])]
}

# METADATA
# title: Each example of an array is itself a list.
# description: >-
#   In a flat list, a reader cannot tell one example with two elements from two examples with one.
# custom:
#   level: improvement
#   avoid: |
#     - id: shop.cart.tags
#       type: string[]
#       examples: [gift, express]
#   prefer: |
#     - id: shop.cart.tags
#       type: string[]
#       examples: [[gift, express]]
package semgate.core.core_flat_array_examples

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

findings contains fixes.offered(finding, [respellings.one_example(attribute) | true]) if {
	some attribute in input.attributes
	attribute.dialect == 1
	lib.has_flat_examples(attribute)
	finding := lib.finding(
		attribute, ["examples"],
		sprintf("%s has the type %s, but its examples are single values.", [lib.label(attribute), attribute.type]),
		"Write each example as a list inside the list of examples: `[[a, b], [c]]`.",
	)
}

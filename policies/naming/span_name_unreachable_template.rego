# METADATA
# title: Each of a span's name templates can be chosen.
# description: >-
#   The first template that applies is used. One that needs all that an earlier one needs is therefore never reached.
# custom:
#   level: improvement
#   avoid: |
#     spans:
#       - type: shop.checkout
#         name: { templates: [pay, "pay {shop.method}"] }
#         attributes:
#           - ref: shop.method
#   prefer: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}", pay] }
#         attributes:
#           - ref: shop.method
package semgate.naming.span_name_unreachable_template

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s is never named `%s`, since `%s` comes first.", [definition.title(span), template.pattern, earlier[0]]),
	"help": "List the templates from the one that needs most to the one that needs least.",
	"context": {"template": template.pattern},
	"subject": definition.subject(span),
	"place": {"field": "span_name"},
} if {
	some span in definition.own("span")
	some position, template in span.span_name.templates
	earlier := [other.pattern |
		some other in array.slice(span.span_name.templates, 0, position)
		every name in other.attributes { name in template.attributes }
	]
	count(earlier) > 0
}

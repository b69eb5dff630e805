# METADATA
# title: A span's name is made of text and whole numbers.
# description: >-
#   Languages write doubles, booleans and lists in different ways, so one operation would get several names. An enum
#   of strings or of integers is fine.
# custom:
#   level: violation
#   avoid: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.total}"] }
#         attributes:
#           - ref: shop.total # a double
#   prefer: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}"] }
#         attributes:
#           - ref: shop.method # a string
package semgate.naming.span_name_invalid_attribute_type

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("%s is named after `%s`, whose type is %s.", [definition.title(span), name, type]),
	"help": "Use an attribute of type string or int, or an enum of those.",
	"context": {"attribute_key": name, "type": type},
	"subject": definition.subject(span),
	"place": {"field": "span_name"},
} if {
	some span in definition.own("span")
	some name in span.span_name.templates[_].attributes
	type := stability.value_type(definition.carried(input.registry, name, span.attributes[name]))
	not type in {"string", "int"}
}

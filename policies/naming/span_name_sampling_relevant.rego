# METADATA
# title: The attributes in a span's name are relevant to sampling.
# description: >-
#   A span gets its name when it starts, and samplers decide by it. Only the attributes marked `sampling_relevant` are
#   promised to be known by then.
# custom:
#   level: improvement
#   avoid: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}"] }
#         attributes:
#           - ref: shop.method
#   prefer: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}"] }
#         attributes:
#           - { ref: shop.method, sampling_relevant: true }
package semgate.naming.span_name_sampling_relevant

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s is named after `%s`, which is not relevant to sampling.", [definition.title(span), name]),
	"help": "Set `sampling_relevant: true` on the reference, so that it is given when the span starts.",
	"context": {"attribute_key": name},
	"subject": definition.subject(span),
	"place": {"attribute": name},
} if {
	some span in definition.own("span")
	some name in span.span_name.templates[_].attributes
	use := span.attributes[name]
	not use.sampling_relevant
}

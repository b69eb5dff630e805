# METADATA
# title: One of a span's name templates always applies.
# description: >-
#   A template applies only when each of its attributes has a value, and an enum's `_OTHER` is none. When no template
#   applies, the span is named after its type, which says little to people.
# custom:
#   level: improvement
#   avoid: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}"] }
#         attributes:
#           - ref: shop.method # recommended
#   prefer: |
#     spans:
#       - type: shop.checkout
#         name: { templates: ["pay {shop.method}", pay] }
#         attributes:
#           - ref: shop.method
package semgate.naming.span_name_not_exhaustive

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s has no name template that always applies.", [definition.title(span)]),
	"help": "End `templates` with plain text, or with one that needs only required attributes without `_OTHER`.",
	"context": {},
	"subject": definition.subject(span),
	"place": {"field": "span_name"},
} if {
	some span in definition.own("span")
	span.span_name.templates
	not has_fallback(span)
}

has_fallback(span) if {
	some template in span.span_name.templates
	every name in template.attributes {
		span.attributes[name].requirement_level == "required"
		not may_be_other(name, span.attributes[name])
	}
}

may_be_other(name, use) if {
	some member in definition.carried_field(name, use, "members")
	member.value == "_OTHER"
}

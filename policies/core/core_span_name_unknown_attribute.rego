# METADATA
# title: A span's name templates use only its own attributes.
# description: >-
#   A template is filled from the attributes of the span, listed or inherited. One that names any other never applies.
# custom:
#   level: violation
#   avoid: |
#     name: { templates: ["pay {shop.method}"] }
#     attributes: []
#   prefer: |
#     name: { templates: ["pay {shop.method}"] }
#     attributes:
#       - ref: shop.method
package semgate.core.core_span_name_unknown_attribute

import data.semgate.lib.core as lib

findings contains lib.about(finding, {"attribute": name, "template": template.pattern}) if {
	some span in input.named_spans
	some position, template in span.templates
	some name in template.attributes
	not name in span.attribute_names
	finding := lib.finding(
		span, path(span, position),
		sprintf("Span `%s` has the name template `%s`, but no attribute `%s`.", [span.name, template.pattern, name]),
		"Give the span that attribute, or correct the template.",
	)
}

# An inherited template is not written here.
path(span, position) := [span.key, "templates", position] if {
	span.key
} else := []

# METADATA
# title: Narrowing keeps the attributes that the signal requires.
# description: >-
#   A refinement or an import is sent under the name of its signal, so those who query that name count on its required
#   attributes.
# custom:
#   level: improvement
#   avoid: |
#     imports:
#       metrics:
#         - name: http.server.request.duration
#           attributes: [http.route]
#   prefer: |
#     imports:
#       metrics:
#         - name: http.server.request.duration
#           attributes: [http.route, http.request.method, url.scheme]
package semgate.core.core_narrowed_required_attribute

import data.semgate.lib.core as lib

findings contains lib.about(finding, {"attribute": attribute.name}) if {
	some narrowing in input.narrowings
	narrowing.keeps_name
	some attribute in narrowing.dropped
	attribute.requirement_level == "required"
	finding := lib.finding(
		narrowing, [],
		sprintf("`%s` is left out, but `%s` requires it.", [attribute.name, narrowing.base]),
		"Keep the attribute, or define a signal under a name of your own.",
	)
}

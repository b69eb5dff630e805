# METADATA
# title: Deprecation is not written as a stability.
# description: >-
#   A deprecated definition keeps the stability that it had, since telemetry in the field still relies on it. The
#   `deprecated` field says what replaces it.
# custom:
#   level: improvement
#   avoid: |
#     stability: deprecated
#   prefer: |
#     stability: stable
#     deprecated:
#       reason: obsoleted
package semgate.core.core_legacy_stability

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

findings contains fixes.offered(finding, [respellings.former_stability(item) | true]) if {
	some list in [input.groups, input.attributes, input.members]
	some item in list
	item.stability == "deprecated"
	item.dialect == 1
	finding := lib.finding(
		item, ["stability"],
		sprintf("%s has `stability: deprecated`, which is legacy syntax.", [lib.label(item)]),
		"Give it the stability that it had before, and add `deprecated` with a `reason`.",
	)
}

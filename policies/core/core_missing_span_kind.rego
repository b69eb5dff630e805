# METADATA
# title: A span states its kind.
# description: >-
#   Backends build service maps and latency figures from the kind, so every instrumentation must choose the same
#   one.
# custom:
#   level: improvement
#   avoid: |
#     - id: span.shop.checkout
#       type: span
#   prefer: |
#     - id: span.shop.checkout
#       type: span
#       span_kind: server
package semgate.core.core_missing_span_kind

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

findings contains fixes.offered(finding, [respellings.span_kinds]) if {
	some group in input.groups
	group.type == "span"
	group.dialect == 1
	not group.span_kind
	finding := lib.finding(
		group, [],
		sprintf("%s has no `span_kind`.", [lib.label(group)]),
		"Add `span_kind`: client, server, producer, consumer or internal.",
	)
}

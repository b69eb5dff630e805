# METADATA
# title: The brief of a metric ends with a period.
# description: >-
#   Instrumentation sends the brief as the description of the metric, and backends warn when two senders word it
#   differently. One form leaves nothing to tidy by hand.
# custom:
#   level: violation
#   reads: [metric.brief]
#   avoid: |
#     metrics:
#       - name: shop.order.duration
#         brief: The time to place an order
#   prefer: |
#     metrics:
#       - name: shop.order.duration
#         brief: The time to place an order.
package semgate.naming.naming_convention_metric_brief_period

import data.semgate.lib.definition
import data.semgate.lib.fixes

findings contains {
	"message": sprintf("The brief of %s does not end with a period.", [definition.label(metric)]),
	"help": "End it with `.`.",
	"context": {"brief": brief},
	"subject": definition.subject(metric),
	"place": {"field": "brief"},
	"fix": fixes.respelling("End the brief with a period", [{"op": "append", "path": ["brief"], "text": "."}]),
} if {
	some metric in input.registry.definitions.metric
	brief := trim_right(metric.brief, "\n ")
	brief != ""
	not endswith(brief, ".")
	not inherits_brief(metric)
}

inherits_brief(metric) if input.registry.definitions.metric[metric.refines].brief == metric.brief

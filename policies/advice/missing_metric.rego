# METADATA
# title: Every metric that is sent is in the registry.
# description: |
#   The unit, instrument and attributes of an undefined metric cannot be checked, and dashboards have nothing to rely
#   on.
# custom:
#   level: violation
#   avoid: |
#     metric: {name: shop.orders.duration}
#   prefer: |
#     metric: {name: shop.order.duration}
package semgate.advice.missing_metric

import data.semgate.advice.lib

findings contains {
	"unknown": true,
	"message": $"Metric `{name}` is not in the registry.",
	"help": lib.unknown_signal_help("metric", name),
} if {
	name := input.sample.metric.name
	not lib.signal
}

# METADATA
# title: A metric comes from the instrument that the registry names.
# description: |
#   The instrument decides how points are aggregated: a rate over a gauge, or a sum of them, is meaningless.
# custom:
#   level: violation
#   avoid: |
#     metric: {name: shop.order.duration, instrument: gauge, unit: s}
#   prefer: |
#     metric: {name: shop.order.duration, instrument: histogram, unit: s}
package semgate.advice.unexpected_instrument

import data.semgate.advice.lib

findings contains {
	"context": context(metric.instrument, defined),
	"message": $"Metric `{metric.name}` is sent as {metric.instrument}, but defined as {defined}.",
	"help": $"Record it with the instrument {defined}.",
} if {
	metric := input.sample.metric
	defined := lib.signal.instrument
	metric.instrument != defined
}

context(sent, defined) := {"instrument": sent, "expected": defined} if {
	sent in {"counter", "updowncounter", "gauge", "histogram"}
} else := {"instrument": sent}

# METADATA
# title: Every expected signal comes at least once.
# description: |
#   A signal that is never sent gets no other finding, so instrumentation that has stopped working would pass. The
#   expected signals are those that `--expect` names, or else those that the registry's component emits.
# custom:
#   level: violation
#   in_weaver: false
#   avoid: |
#     metrics: [{name: shop.order.duration}]  # and no test places an order
#   prefer: |
#     metric: {name: shop.order.duration, instrument: histogram, unit: s}
package semgate.advice.expected_signal_not_seen

findings contains {
	"subject": {"kind": signal.kind, "name": signal.name},
	"message": $"The {signal.kind} `{signal.name}` was expected, but never came.",
	"help": help(signal.kind),
} if {
	not input.run.minimum
	some signal in input.run.expected
	not signal.seen
}

help(kind) := "Make the run exercise it. If it is among the spans without a definition, add a matcher." if {
	kind == "span"
} else := "Make the run exercise it, and flush the exporter before the program ends."

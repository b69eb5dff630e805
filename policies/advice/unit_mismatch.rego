# METADATA
# title: A metric has the unit that the registry gives it.
# description: |
#   Points in two units under one name make every threshold and chart wrong by the factor between them.
# custom:
#   level: violation
#   avoid: |
#     metric: {name: shop.order.duration, instrument: histogram, unit: ms}
#   prefer: |
#     metric: {name: shop.order.duration, instrument: histogram, unit: s}
package semgate.advice.unit_mismatch

import data.semgate.advice.lib

findings contains {
	"context": {"unit": metric.unit, "expected": defined},
	"message": $"Metric `{metric.name}` is sent {in_unit(metric.unit)}, but defined {in_unit(defined)}.",
	"help": help(defined),
} if {
	metric := input.sample.metric
	defined := object.get(lib.signal, "unit", "")
	metric.unit != defined
}

in_unit(unit) := "without a unit" if {
	unit == ""
} else := $"in `{unit}`"

help(unit) := "Leave the unit empty." if {
	unit == ""
} else := $"Set the unit to `{unit}`." if {
	regex.match(`^\{[^/]*\}$`, unit)
} else := $"Set the unit to `{unit}`, and convert the values if they need it."

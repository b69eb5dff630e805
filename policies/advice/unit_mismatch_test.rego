package semgate.advice.unit_mismatch_test

import data.semgate.advice.fixtures_test as shop

rule := "unit_mismatch"

test_other if {
	shop.said(rule, shop.metric("histogram", "ms")) == [
		"Metric `shop.order.duration` is sent in `ms`, but defined in `s`. Set the unit to `s`, and convert the values if they need it.",
	]
	shop.said(rule, shop.metric("histogram", "")) == [
		"Metric `shop.order.duration` is sent without a unit, but defined in `s`. Set the unit to `s`, and convert the values if they need it.",
	]
	shop.said(rule, shop.metric("histogram", "s")) == []
}

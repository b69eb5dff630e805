package semgate.advice.expected_signal_not_seen_test

import data.semgate.advice.fixtures_test as shop

rule := "expected_signal_not_seen"

expected := [{"kind": "span", "name": "a.b", "seen": true}, {"kind": "metric", "name": "a.c", "seen": false}]

test_unseen if {
	shop.said(rule, {"run": {"expected": expected}}) == [
		"The metric `a.c` was expected, but never came. Make the run exercise it, and flush the exporter before the program ends.",
	]
}

test_left_to_the_minimum if {
	shop.said(rule, {"run": {"minimum": 0, "expected": expected}}) == []
}

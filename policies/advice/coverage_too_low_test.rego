package semgate.advice.coverage_too_low_test

import data.semgate.advice.fixtures_test as shop

rule := "coverage_too_low"

expected := [{"kind": "span", "name": "a.b", "seen": true}, {"kind": "metric", "name": "a.c", "seen": false}]

test_share if {
	shop.said(rule, {"run": {"minimum": 51, "expected": expected}}) == [
		"Only 1 of 2 expected signals came, which is less than 51%. These never came: `a.c`.",
	]
	shop.said(rule, {"run": {"minimum": 50, "expected": expected}}) == []
	shop.said(rule, {"run": {"expected": expected}}) == []
}

package semgate.advice.missing_metric_test

import data.semgate.advice.fixtures_test as shop

rule := "missing_metric"

test_unknown if {
	shop.said(rule, shop.unknown_metric("shop.load")) == [
		"Metric `shop.load` is not in the registry. Define it in the registry, or stop sending it.",
	]
	shop.said(rule, shop.metric("histogram", "s")) == []
}

test_in_dependency if {
	shop.said(rule, shop.unknown_metric("http.duration")) == [
		"Metric `http.duration` is not in the registry. The dependency `otel` defines it: list it under `imports`.",
	]
}

package semgate.advice.unexpected_instrument_test

import data.semgate.advice.fixtures_test as shop

rule := "unexpected_instrument"

test_other if {
	shop.said(rule, shop.metric("gauge", "s")) == [
		"Metric `shop.order.duration` is sent as gauge, but defined as histogram. Record it with the instrument histogram.",
	]
	shop.said(rule, shop.metric("histogram", "s")) == []
}

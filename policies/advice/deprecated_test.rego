package semgate.advice.deprecated_test

import data.semgate.advice.fixtures_test as shop

rule := "deprecated"

test_renamed if {
	shop.said(rule, shop.attribute("shop.basket", "string")) == [
		"Attribute `shop.basket` is deprecated: it was renamed to `shop.cart.id`. Send `shop.cart.id` instead.",
	]
}

test_obsoleted_passes_the_note_on if {
	shop.said(rule, shop.attribute("shop.target", "string")) == [
		"Attribute `shop.target` is deprecated. Split into `a` and `b`.",
	]
}

test_bare_name_takes_what_its_signal_lists if {
	shop.said(rule, shop.on_metric(shop.attribute("total", "double"))) == [
		"Attribute `total` is deprecated. Did you mean `shop.cart.total`, which the metric `shop.order.duration` lists?",
	]
	shop.said(rule, shop.attribute("total", "double")) == [
		"Attribute `total` is deprecated: it was renamed to `bank.total`. Send `bank.total` instead.",
	]
}

test_member if {
	shop.said(rule, shop.value("shop.method", "plastic")) == [
		"The value `plastic` of `shop.method` is deprecated. Send `card` instead.",
	]
	shop.said(rule, shop.value("shop.method", "card")) == []
	shop.said_as_weaver(rule, shop.value("shop.method", "plastic")) == []
}

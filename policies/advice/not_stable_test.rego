package semgate.advice.not_stable_test

import data.semgate.advice.fixtures_test as shop

rule := "not_stable"

test_unstable if {
	shop.said(rule, shop.attribute("shop.cart.total", "string")) == [
		"Attribute `shop.cart.total` is not stable: its stability is development.",
	]
	shop.said(rule, shop.event_on({})) == ["Event `shop.order.placed` is not stable: its stability is alpha."]
	shop.said(rule, shop.attribute("shop.cart.id", "string")) == []
}

test_deprecated if {
	shop.said(rule, shop.attribute("shop.basket", "string")) == []
	shop.said_as_weaver(rule, shop.attribute("shop.basket", "string")) == [
		"Attribute `shop.basket` is not stable: its stability is development.",
	]
}

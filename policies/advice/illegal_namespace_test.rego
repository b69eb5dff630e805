package semgate.advice.illegal_namespace_test

import data.semgate.advice.fixtures_test as shop

rule := "illegal_namespace"

test_under_attribute if {
	shop.said(rule, shop.attribute("shop.cart.id.source", "string")) == [
		"Attribute `shop.cart.id.source` uses the attribute `shop.cart.id` as a namespace. Choose a name that does not start with `shop.cart.id.`.",
	]
}

test_under_deprecated if {
	shop.said(rule, shop.attribute("shop.basket.id", "string")) == []
}

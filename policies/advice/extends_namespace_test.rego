package semgate.advice.extends_namespace_test

import data.semgate.advice.fixtures_test as shop

rule := "extends_namespace"

test_innermost if {
	shop.said(rule, shop.attribute("shop.cart.size", "string")) == [
		"Attribute `shop.cart.size` adds to the registry's namespace `shop.cart`.",
	]
}

test_defined_or_elsewhere if {
	shop.said(rule, shop.attribute("shop.cart.id", "string")) == []
	shop.said(rule, shop.attribute("shop.cart.label.size", "string")) == []
	shop.said(rule, shop.attribute("till.id", "string")) == []
}

package semgate.advice.type_mismatch_test

import data.semgate.advice.fixtures_test as shop

rule := "type_mismatch"

test_other_type if {
	shop.said(rule, shop.attribute("shop.cart.label.size", "int")) == [
		"Attribute `shop.cart.label.size` is sent as int, but defined as string. Send its value as string.",
	]
}

test_enum_of_booleans if {
	shop.said(rule, shop.attribute("shop.method", "boolean")) == [
		"Attribute `shop.method` is sent as boolean, but an enum takes a string or an int. Its members are `7`, `card`, `plastic`.",
	]
}

test_complex if {
	shop.said(rule, object.union(shop.attribute("shop.cart.id", null), {"sample": {"attribute": {"complex_type": "a map"}}})) == [
		"Attribute `shop.cart.id` is sent as a map, but defined as string. Send its value as string.",
	]
	shop.said_as_weaver(rule, object.union(shop.attribute("shop.cart.id", null), {"sample": {"attribute": {"complex_type": "a map"}}})) == []
}

test_compatible if {
	shop.said(rule, shop.attribute("shop.cart.total", "int")) == []
	shop.said(rule, object.union(shop.attribute("shop.basket", null), {"sample": {"attribute": {"complex_type": "bytes"}}})) == []
	shop.said(rule, object.union(shop.attribute("shop.cart.gift", null), {"sample": {"attribute": {"complex_type": "an empty list"}}})) == []
	shop.said(rule, shop.attribute("shop.cart.id", null)) == []
}

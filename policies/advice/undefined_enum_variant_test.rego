package semgate.advice.undefined_enum_variant_test

import data.semgate.advice.fixtures_test as shop

rule := "undefined_enum_variant"

test_other_value if {
	shop.said(rule, shop.value("shop.method", "7")) == [
		"Attribute `shop.method` has the value `7`, which its enum does not list. Its members are `7`, `card`, `plastic`.",
	]
	shop.said(rule, shop.value("shop.method", "Card")) == [
		"Attribute `shop.method` has the value `Card`, which its enum does not list. Did you mean `card`?",
	]
	shop.said(rule, shop.value("shop.method", "card")) == []
}

test_open if {
	shop.said(rule, shop.value("error.type", "timeout")) == []
	shop.said_as_weaver(rule, shop.value("error.type", "timeout")) == [
		"Attribute `error.type` has the value `timeout`, which its enum does not list. Its members are `_OTHER`.",
	]
}

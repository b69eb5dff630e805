package semgate.advice.unexpected_value_test

import data.semgate.advice.fixtures_test as shop

rule := "unexpected_value"

test_other if {
	shop.said_of_component(rule, shop.resource({"shop.cart.id": "c-2"})) == [
		"The resource has `shop.cart.id` set to `c-2`, but the component states `c-1`. Set it to `c-1`.",
	]
	shop.said_of_component(rule, shop.resource({"shop.cart.id": "c-1"})) == []
}

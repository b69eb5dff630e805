package semgate.advice.conditionally_required_attribute_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "conditionally_required_attribute_not_present"

test_absent if {
	shop.said(rule, shop.point({})) == [
		"The metric `shop.order.duration` lacks the conditionally required attribute `shop.cart.gift`.",
	]
	shop.said(rule, shop.event_on({})) == [
		"The event `shop.order.placed` lacks the conditionally required attribute `shop.cart.gift`.",
	]
}

test_present if {
	shop.said(rule, shop.point({"shop.cart.gift": null})) == []
}

test_span if {
	shop.said(rule, shop.span("matcher", {})) == [
		"The span `shop.pay` lacks the conditionally required attribute `error.type`.",
		"The span `shop.pay` lacks the conditionally required attribute `shop.cart.gift`.",
	]
	shop.said(rule, shop.span("attributes", {})) == []
}

package semgate.advice.opt_in_attribute_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "opt_in_attribute_not_present"

test_absent if {
	shop.said(rule, shop.point({})) == [
		"The metric `shop.order.duration` lacks the opt-in attribute `shop.cart.label`.",
	]
	shop.said(rule, shop.event_on({})) == [
		"The event `shop.order.placed` lacks the opt-in attribute `shop.cart.label`.",
	]
}

test_present if {
	shop.said(rule, shop.point({"shop.cart.label.size": null})) == []
}

test_span if {
	shop.said(rule, shop.span("matcher", {})) == ["The span `shop.pay` lacks the opt-in attribute `shop.cart.label`."]
	shop.said(rule, shop.span("attributes", {})) == []
}

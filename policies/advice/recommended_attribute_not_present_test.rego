package semgate.advice.recommended_attribute_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "recommended_attribute_not_present"

test_absent if {
	shop.said(rule, shop.point({})) == [
		"The metric `shop.order.duration` lacks the recommended attribute `shop.cart.total`.",
	]
	shop.said(rule, shop.event_on({})) == [
		"The event `shop.order.placed` lacks the recommended attribute `shop.cart.total`.",
	]
}

test_present if {
	shop.said(rule, shop.point({"shop.cart.total": null})) == []
}

test_span if {
	shop.said(rule, shop.span("matcher", {})) == [
		"The span `shop.pay` lacks the recommended attribute `shop.cart.total`.",
	]
	shop.said(rule, shop.span("attributes", {})) == []
}

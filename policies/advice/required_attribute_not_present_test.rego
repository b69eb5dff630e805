package semgate.advice.required_attribute_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "required_attribute_not_present"

test_absent if {
	shop.said(rule, shop.point({})) == [
		"The metric `shop.order.duration` lacks the required attribute `shop.cart.id`.",
	]
	shop.said(rule, shop.event_on({})) == [
		"The event `shop.order.placed` lacks the required attribute `shop.cart.id`.",
	]
}

test_present if {
	shop.said(rule, shop.point({"shop.cart.id": null})) == []
}

test_span if {
	shop.said(rule, shop.span("matcher", {})) == ["The span `shop.pay` lacks the required attribute `shop.cart.id`."]
	shop.said(rule, shop.span("attributes", {})) == [
		"The span `shop.pay` lacks the required attribute `shop.cart.id`.",
	]
}

test_strict_group if {
	shop.said(rule, object.union(shop.resource({}), {"match": {"groups": ["shop.common"], "strict_groups": ["shop.common"]}})) == [
		"The sample, which must follow the attribute group `shop.common`, lacks the required attribute `shop.method`.",
	]
	shop.said(rule, object.union(shop.resource({}), {"match": {"groups": ["shop.common"], "strict_groups": []}})) == []
}

test_resource_of_component if {
	shop.said_of_component(rule, shop.resource({})) == ["The resource lacks the required attribute `shop.cart.id`."]
}

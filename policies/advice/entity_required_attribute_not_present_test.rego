package semgate.advice.entity_required_attribute_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "entity_required_attribute_not_present"

test_absent if {
	shop.said(rule, shop.metric_on({})) == [
		"The resource lacks `shop.cart.id`, a required attribute of the entity `cart`.",
	]
}

test_present if {
	shop.said(rule, shop.metric_on({"shop.cart.id": null})) == []
}

test_alternative_not_meant if {
	shop.said(rule, shop.event_on({"shop.id": null})) == []
}

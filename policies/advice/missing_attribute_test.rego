package semgate.advice.missing_attribute_test

import data.semgate.advice.fixtures_test as shop

rule := "missing_attribute"

test_unknown if {
	shop.said(rule, shop.attribute("shop.size", "string")) == [
		"Attribute `shop.size` is not in the registry. Define it in the registry, or stop sending it.",
	]
	shop.said(rule, shop.attribute("shop.cart.label.size", "string")) == []
}

test_template_needs_its_dot if {
	shop.said(rule, shop.attribute("shop.cart.labels", "string")) == [
		"Attribute `shop.cart.labels` is not in the registry. Define it in the registry, or stop sending it.",
	]
	shop.said(rule, shop.attribute("shop.cart.label", "string")) == [
		"Attribute `shop.cart.label` is not in the registry. It is a template: add a dot and a key, as in `shop.cart.label.<key>`.",
	]
	shop.said_as_weaver(rule, shop.attribute("shop.cart.labels", "string")) == []
}

test_hint_is_from_the_signal if {
	shop.said(rule, shop.on_metric(shop.attribute("id", "string"))) == [
		"Attribute `id` is not in the registry. Did you mean `shop.cart.id`, which the metric `shop.order.duration` lists?",
	]
	shop.said(rule, shop.on_metric(shop.attribute("cart", "double"))) == [
		"Attribute `cart` is not in the registry. Did you mean `shop.cart.total`, which the metric `shop.order.duration` lists?",
	]
	shop.said(rule, shop.on_metric(shop.attribute("cart", null))) == [
		"Attribute `cart` is not in the registry. Define it in the registry, or stop sending it.",
	]
	shop.said(rule, shop.attribute("id", "string")) == [
		"Attribute `id` is not in the registry. Define it in the registry, or stop sending it.",
	]
}

test_outside_the_match if {
	shop.said_with(rule, shop.on_metric(shop.attribute("shop.method", "string")), {"search_all_attributes": false}, {}) == [
		"Attribute `shop.method` is not in the signal or the attribute groups that its sample was matched with. Add a matcher that names one which lists it, or set `search_all_attributes = true`.",
	]
	shop.said_with(rule, shop.on_metric(shop.attribute("shop.cart.id", "string")), {"search_all_attributes": false}, {}) == []
}

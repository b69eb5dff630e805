package semgate.advice.unexpected_attribute_test

import data.semgate.advice.fixtures_test as shop

rule := "unexpected_attribute"

test_not_listed if {
	shop.said(rule, shop.point({"shop.method": null, "shop.cart.id": null, "shop.cart.label.size": null})) == [
		"Attribute `shop.method` is not listed by the metric `shop.order.duration`. List it there, or stop sending it.",
	]
}

test_allowed_by_group if {
	shop.said(rule, object.union(shop.point({"shop.method": null}), {"match": {"groups": ["shop.common"]}})) == []
	shop.said(rule, object.union(shop.resource({"shop.cart.id": null}), {"match": {"groups": ["shop.common"]}})) == [
		"Attribute `shop.cart.id` is not listed by the attribute groups that apply (`shop.common`). List it there, or stop sending it.",
	]
}

test_unknown_or_deprecated if {
	shop.said(rule, shop.point({"a.b": null, "shop.basket": null})) == []
	shop.said_as_weaver(rule, shop.point({"a.b": null})) == [
		"Attribute `a.b` is not listed by the metric `shop.order.duration`. List it there, or stop sending it.",
	]
}

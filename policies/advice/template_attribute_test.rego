package semgate.advice.template_attribute_test

import data.semgate.advice.fixtures_test as shop

rule := "template_attribute"

test_instance if {
	shop.said(rule, shop.attribute("shop.cart.label.size", "string")) == [
		"Attribute `shop.cart.label.size` is an instance of the template `shop.cart.label`.",
	]
	shop.said(rule, shop.attribute("shop.cart.id", "string")) == []
}

package semgate.advice.invalid_format_test

import data.semgate.advice.fixtures_test as shop

rule := "invalid_format"

test_malformed if {
	shop.said(rule, shop.attribute("shop.cartId", "string")) == [
		"The attribute name `shop.cartId` is not well formed. Start with a letter, and join lower-case words with single dots or underscores.",
	]
	shop.said(rule, shop.unknown_metric("a..b")) == [
		"The metric name `a..b` is not well formed. Start with a letter, and join lower-case words with single dots or underscores.",
	]
}

test_key_of_template if {
	shop.said(rule, shop.attribute("shop.cart.label.X-Y", "string")) == []
}

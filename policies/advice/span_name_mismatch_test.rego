package semgate.advice.span_name_mismatch_test

import data.semgate.advice.fixtures_test as shop

rule := "span_name_mismatch"

test_template if {
	shop.said(rule, shop.span("attributes", {"name": "pay", "attributes": {"shop.method": "card"}})) == [
		"The span `shop.pay` is named `pay`, but its definition gives `pay card`. Name it by the template `pay {shop.method}`.",
	]
	shop.said(rule, shop.span("attributes", {"name": "pay card", "attributes": {"shop.method": "card"}})) == []
}

test_no_template_applies if {
	shop.said(rule, shop.span("attributes", {"name": "pay _OTHER", "attributes": {"shop.method": "_OTHER"}})) == [
		"The span `shop.pay` is named `pay _OTHER`, but its definition gives `shop.pay`. Name it by the template `shop.pay`.",
	]
	shop.said(rule, shop.span("attributes", {"name": "shop.pay", "attributes": {"shop.method": ""}})) == []
}

package semgate.advice.error_type_not_present_test

import data.semgate.advice.fixtures_test as shop

rule := "error_type_not_present"

test_failed if {
	shop.said(rule, shop.span("attributes", {"status": {"code": "error"}})) == [
		"The span `shop.pay` failed, but lacks `error.type`, which its definition then requires. Set it to the exception's type, or to the status code that made the operation fail.",
	]
}

test_explained_or_not_failed if {
	shop.said(rule, shop.span("attributes", {"status": {"code": "error"}, "attributes": {"error.type": null}})) == []
	shop.said(rule, shop.span("attributes", {})) == []
}

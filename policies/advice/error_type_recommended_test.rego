package semgate.advice.error_type_recommended_test

import data.semgate.advice.fixtures_test as shop

rule := "error_type_recommended"

test_without_definition if {
	shop.said(rule, {"sample": {"span": {"status": {"code": "error"}, "attributes": {}}}, "match": {"kind": "span"}}) == [
		"A span failed, but has no `error.type` to say how. Set it to the exception's type, or to the status code that made the operation fail.",
	]
}

test_left_to_the_definition if {
	shop.said(rule, shop.span("attributes", {"status": {"code": "error"}})) == []
}

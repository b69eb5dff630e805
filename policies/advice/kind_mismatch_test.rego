package semgate.advice.kind_mismatch_test

import data.semgate.advice.fixtures_test as shop

rule := "kind_mismatch"

test_other if {
	shop.said(rule, shop.span("matcher", {"kind": "server"})) == [
		"The span `shop.pay` is sent with the kind server, but defined with the kind client. Start it with the kind client, or narrow the matcher.",
	]
	shop.said(rule, shop.span("matcher", {})) == []
}

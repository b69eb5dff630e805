package semgate.advice.missing_event_test

import data.semgate.advice.fixtures_test as shop

rule := "missing_event"

test_unknown if {
	shop.said(rule, {"sample": {"log": {"event_name": "shop.gone"}}, "match": {}}) == [
		"Event `shop.gone` is not in the registry. Define it in the registry, or stop sending it.",
	]
}

test_defined_or_plain if {
	shop.said(rule, shop.event_on({})) == []
	shop.said(rule, {"sample": {"log": {"event_name": ""}}, "match": {}}) == []
}

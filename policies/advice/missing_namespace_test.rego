package semgate.advice.missing_namespace_test

import data.semgate.advice.fixtures_test as shop

rule := "missing_namespace"

test_bare if {
	shop.said(rule, shop.attribute("id", "string")) == [
		"Attribute `id` has no namespace. Put what it describes in front, followed by a dot.",
	]
	shop.said(rule, shop.attribute("a.id", "string")) == []
}

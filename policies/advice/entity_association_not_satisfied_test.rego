package semgate.advice.entity_association_not_satisfied_test

import data.semgate.advice.fixtures_test as shop

rule := "entity_association_not_satisfied"

test_none if {
	shop.said(rule, shop.event_on({})) == [
		"The resource satisfies no choice among the entities `cart`, `store`. Put the required attributes of one alternative on the resource.",
	]
}

test_one if {
	shop.said(rule, shop.event_on({"shop.id": null})) == []
}

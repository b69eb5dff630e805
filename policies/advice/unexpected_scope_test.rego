package semgate.advice.unexpected_scope_test

import data.semgate.advice.fixtures_test as shop

rule := "unexpected_scope"

test_other if {
	shop.said_of_component(rule, object.union(shop.metric("histogram", "s"), {"instrumentation_scope": {"name": "default"}})) == [
		"The metric `shop.order.duration` comes from the scope `default`, but the component states `till`. Get its tracer, meter or logger by the name `till`.",
	]
	shop.said_of_component(rule, object.union(shop.metric("histogram", "s"), {"instrumentation_scope": {"name": "till"}})) == []
	shop.said_of_component(rule, shop.metric("histogram", "s")) == []
}

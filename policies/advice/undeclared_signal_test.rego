package semgate.advice.undeclared_signal_test

import data.semgate.advice.fixtures_test as shop

rule := "undeclared_signal"

test_not_emitted if {
	shop.said_of_component(rule, shop.event_on({})) == [
		"The event `shop.order.placed` is sent, but the component does not say that it emits it. List it under the component's `emits`, or stop sending it.",
	]
	shop.said_of_component(rule, shop.metric("histogram", "s")) == []
	shop.said(rule, shop.event_on({})) == []
}

package semgate.tests.otel_event_name_attribute

import data.semgate.lib.fixtures
import data.semgate.otel.otel_event_name_attribute as rule

test_the_reference_is_refused if {
	findings := rule.findings with input as fixtures.registry("event", {"attributes": {"event.name": {}}})
	fixtures.said(findings) == {[
		"Event `shop.cart` refers to the attribute `event.name`.",
		"Remove the reference: the event's own `name` says it.",
	]}
}

test_another_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("event", {}, {}, {})
}

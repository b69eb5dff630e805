package semgate.tests.compatibility_event_changed_body

import data.semgate.compatibility.compatibility_event_changed_body as rule
import data.semgate.lib.fixtures

test_a_lost_field_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("event", {}, ["body", "fields", "order", "fields", "total"], {"type": "int"}, null)
	fixtures.said(findings) == {[
		"Body field `order.total` of stable event `shop.cart` was removed.",
		"Keep it, or add a new event and deprecate this one.",
	]}
}

test_another_type_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("event", {}, ["body"], {"type": "map"}, {"type": "string"})
	fixtures.said(findings) == {[
		"The body of stable event `shop.cart` changed type from `map` to `string`.",
		"Keep `map`.",
	]}
}

test_a_weaker_promise_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("event", {}, ["body", "fields", "order", "fields", "total"], {"requirement_level": "required"}, {"requirement_level": "opt_in"})
	fixtures.said(findings) == {[
		"Body field `order.total` of stable event `shop.cart` changed requirement level from `required` to `opt_in`.",
		"Keep `required`.",
	]}
}

test_a_field_in_development_may_go if {
	count(rule.findings) == 0 with input as fixtures.part_changed("event", {}, ["body", "fields", "order", "fields", "total"], {"stability": "development"}, null)
}

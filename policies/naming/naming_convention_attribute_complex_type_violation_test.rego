package semgate.tests.naming_convention_attribute_complex_type_violation

import data.semgate.lib.fixtures
import data.semgate.naming.naming_convention_attribute_complex_type_violation as rule

test_a_metric_is_refused if {
	findings := rule.findings with input as fixtures.referring("metric", {}, {}, {"type": "any"})
	fixtures.said(findings) == {[
		"Metric `shop.cart` refers to `shop.id`, whose type is `any`.",
		"Use an attribute with a plain type here, or move this one to a span or an event.",
	]}
}

test_a_group_is_refused if {
	findings := rule.findings with input as fixtures.referring("attribute_group", {}, {}, {"type": "template[any]"})
	fixtures.said(findings) == {[
		"Attribute group `shop.cart` refers to `shop.id`, whose type is `template[any]`.",
		"Use an attribute with a plain type here, or move this one to a span or an event.",
	]}
}

test_an_event_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("event", {}, {}, {"type": "any"})
}

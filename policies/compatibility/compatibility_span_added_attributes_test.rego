package semgate.tests.compatibility_span_added_attributes

import data.semgate.compatibility.compatibility_span_added_attributes as rule
import data.semgate.lib.fixtures

test_a_gain_is_reported_on_request if {
	findings := rule.findings with input as object.union(fixtures.use_changed("span", null, fixtures.at("required")), {"enabled": ["compatibility_span_added_attributes"]})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` gained the required attribute `shop.id`.",
		"Set `requirement_level: opt_in` on this reference.",
	]}
}

test_it_passes_by_default if {
	count(rule.findings) == 0 with input as fixtures.use_changed("span", null, fixtures.at("required"))
}

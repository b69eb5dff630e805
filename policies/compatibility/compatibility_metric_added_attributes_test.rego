package semgate.tests.compatibility_metric_added_attributes

import data.semgate.compatibility.compatibility_metric_added_attributes as rule
import data.semgate.lib.fixtures

test_a_new_attribute_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("metric", null, fixtures.at("recommended"))
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` gained the recommended attribute `shop.id`.",
		"Set `requirement_level: opt_in` on this reference.",
	]}
}

test_leaving_opt_in_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("metric", fixtures.at("opt_in"), fixtures.at("required"))
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` gained the required attribute `shop.id`.",
		"Set `requirement_level: opt_in` on this reference.",
	]}
}

test_an_opt_in_attribute_passes if {
	count(rule.findings) == 0 with input as fixtures.use_changed("metric", null, fixtures.at("opt_in"))
}

package semgate.tests.compatibility_span_dropped_attributes

import data.semgate.compatibility.compatibility_span_dropped_attributes as rule
import data.semgate.lib.fixtures

test_a_stable_attribute_stays_though_opt_in if {
	findings := rule.findings with input as fixtures.use_changed("span", fixtures.at("opt_in"), null)
	fixtures.said(findings) == {[
		"Stable span `shop.cart` lost the attribute `shop.id`.",
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	]}
}

test_an_unstable_opt_in_attribute_may_go if {
	count(rule.findings) == 0 with input as fixtures.use_changed("span", fixtures.on_trial, null)
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.part_changed("span", {"stability": "development"}, ["attributes", "shop.id"], fixtures.at("required"), null)
}

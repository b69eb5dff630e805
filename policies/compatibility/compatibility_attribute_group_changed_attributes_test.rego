package semgate.tests.compatibility_attribute_group_changed_attributes

import data.semgate.compatibility.compatibility_attribute_group_changed_attributes as rule
import data.semgate.lib.fixtures

test_a_weaker_promise_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("attribute_group", fixtures.at("required"), fixtures.at("conditionally_required"))
	fixtures.said(findings) == {[
		"Stable attribute group `shop.cart` made the required attribute `shop.id` conditionally required.",
		"Keep it required.",
	]}
}

test_a_reference_keeps_its_stability if {
	findings := rule.findings with input as fixtures.use_changed("attribute_group", {"stability": "stable"}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Stable attribute group `shop.cart` changed the stability of `shop.id` from `stable` to `development`.",
		"Keep `stability: stable` for it.",
	]}
}

test_a_firmer_promise_passes if {
	count(rule.findings) == 0 with input as fixtures.use_changed("attribute_group", fixtures.at("recommended"), fixtures.at("required"))
}

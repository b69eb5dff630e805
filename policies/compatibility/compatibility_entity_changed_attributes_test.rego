package semgate.tests.compatibility_entity_changed_attributes

import data.semgate.compatibility.compatibility_entity_changed_attributes as rule
import data.semgate.lib.fixtures

test_a_weaker_promise_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("entity", fixtures.at("required"), fixtures.at("conditionally_required"))
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` made the required attribute `shop.id` conditionally required.",
		"Keep it required.",
	]}
}

test_a_reference_keeps_its_stability if {
	findings := rule.findings with input as fixtures.use_changed("entity", {"stability": "stable"}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` changed the stability of `shop.id` from `stable` to `development`.",
		"Keep `stability: stable` for it.",
	]}
}

test_a_firmer_promise_passes if {
	count(rule.findings) == 0 with input as fixtures.use_changed("entity", fixtures.at("recommended"), fixtures.at("required"))
}

package semgate.tests.compatibility_span_changed_attributes

import data.semgate.compatibility.compatibility_span_changed_attributes as rule
import data.semgate.lib.fixtures

test_a_weaker_promise_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("span", fixtures.at("required"), fixtures.at("conditionally_required"))
	fixtures.said(findings) == {[
		"Stable span `shop.cart` made the required attribute `shop.id` conditionally required.",
		"Keep it required.",
	]}
}

test_a_reference_keeps_its_stability if {
	findings := rule.findings with input as fixtures.use_changed("span", {"stability": "stable"}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` changed the stability of `shop.id` from `stable` to `development`.",
		"Keep `stability: stable` for it.",
	]}
}

test_a_firmer_promise_passes if {
	count(rule.findings) == 0 with input as fixtures.use_changed("span", fixtures.at("recommended"), fixtures.at("required"))
}

test_an_unstable_attribute_may_be_promised_less if {
	count(rule.findings) == 0 with input as fixtures.use_changed("span", {"stability": "development", "requirement_level": "required"}, {"stability": "development", "requirement_level": "recommended"})
}

test_an_unstable_attribute_stays_on if {
	findings := rule.findings with input as fixtures.use_changed("span", {"stability": "development", "requirement_level": "required"}, fixtures.on_trial)
	fixtures.said(findings) == {[
		"Stable span `shop.cart` made the required attribute `shop.id` opt-in.",
		"Keep it required.",
	]}
}

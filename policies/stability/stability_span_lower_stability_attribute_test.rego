package semgate.tests.stability_span_lower_stability_attribute

import data.semgate.lib.fixtures
import data.semgate.stability.stability_span_lower_stability_attribute as rule

test_a_less_stable_attribute_is_refused if {
	findings := rule.findings with input as fixtures.referring("span", {"stability": "beta"}, {"requirement_level": "required"}, {"stability": "alpha"})
	fixtures.said(findings) == {[
		"Span `shop.cart` is beta, but its attribute `shop.id` is only alpha.",
		"Make the attribute beta, or set `requirement_level: opt_in` on this reference.",
	]}
}

test_opt_in_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("span", {}, {"requirement_level": "opt_in"}, {"stability": "alpha"})
}

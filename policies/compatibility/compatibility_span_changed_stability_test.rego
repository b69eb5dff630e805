package semgate.tests.compatibility_span_changed_stability

import data.semgate.compatibility.compatibility_span_changed_stability as rule
import data.semgate.lib.fixtures

test_leaving_stable_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Span `shop.cart` went from stable to development.",
		"Keep `stability: stable`. To retire it, mark it `deprecated`.",
	]}
}

test_what_was_not_stable_may_fall if {
	count(rule.findings) == 0 with input as fixtures.changed("span", {"stability": "beta"}, {"stability": "development"})
}

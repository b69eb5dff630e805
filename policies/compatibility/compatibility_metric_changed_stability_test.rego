package semgate.tests.compatibility_metric_changed_stability

import data.semgate.compatibility.compatibility_metric_changed_stability as rule
import data.semgate.lib.fixtures

test_leaving_stable_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Metric `shop.cart` went from stable to development.",
		"Keep `stability: stable`. To retire it, mark it `deprecated`.",
	]}
}

test_what_was_not_stable_may_fall if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"stability": "beta"}, {"stability": "development"})
}

package semgate.tests.compatibility_metric_changed_unit

import data.semgate.compatibility.compatibility_metric_changed_unit as rule
import data.semgate.lib.fixtures

test_a_change_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"unit": "s"}, {"unit": "ms"})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` changed unit from `s` to `ms`.",
		"Keep `s`, or add a new metric and deprecate this one.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"stability": "development", "unit": "s"}, {"stability": "development", "unit": "ms"})
}

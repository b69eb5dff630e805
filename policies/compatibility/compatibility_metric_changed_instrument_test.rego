package semgate.tests.compatibility_metric_changed_instrument

import data.semgate.compatibility.compatibility_metric_changed_instrument as rule
import data.semgate.lib.fixtures

test_a_change_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"instrument": "histogram"}, {"instrument": "gauge"})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` changed instrument from `histogram` to `gauge`.",
		"Keep `histogram`, or add a new metric and deprecate this one.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"stability": "development", "instrument": "histogram"}, {"stability": "development", "instrument": "gauge"})
}

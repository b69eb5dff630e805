package semgate.tests.deprecation_metric_renamed_to_invalid

import data.semgate.lib.fixtures
import data.semgate.stability.deprecation_metric_renamed_to_invalid as rule

test_a_missing_target_is_refused if {
	findings := rule.findings with input as fixtures.renamed("metric", {}, [])
	fixtures.said(findings) == {[
		"Metric `shop.cart` is renamed to `shop.basket`, which is not defined.",
		"Name the metric that is in use today, or give `reason: obsoleted`.",
	]}
}

test_a_deprecated_target_is_refused if {
	findings := rule.findings with input as fixtures.renamed("metric", {}, [{"deprecated": {}}])
	fixtures.said(findings) == {[
		"Metric `shop.cart` is renamed to `shop.basket`, which is deprecated too.",
		"Name the metric that is in use today, or give `reason: obsoleted`.",
	]}
}

test_a_current_target_passes if {
	count(rule.findings) == 0 with input as fixtures.renamed("metric", {}, [{}])
}

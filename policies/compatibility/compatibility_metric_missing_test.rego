package semgate.tests.compatibility_metric_missing

import data.semgate.compatibility.compatibility_metric_missing as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused if {
	findings := rule.findings with input as fixtures.removed("metric")
	fixtures.said(findings) == {[
		"Metric `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if something replaces it.",
	]}
}

test_an_addition_passes if {
	count(rule.findings) == 0 with input as fixtures.added("metric")
}

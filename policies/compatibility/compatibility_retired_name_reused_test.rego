package semgate.tests.compatibility_retired_name_reused

import data.semgate.compatibility.compatibility_retired_name_reused as rule
import data.semgate.lib.fixtures

test_a_return_with_another_unit_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"stability": "development", "deprecated": {"reason": "obsoleted"}, "unit": "s"}, {"stability": "development", "unit": "ms"})
	fixtures.said(findings) == {[
		"Metric `shop.cart` was deprecated, and returns with the unit `ms` instead of `s`.",
		"Leave it deprecated, and give the new definition another name.",
	]}
}

test_a_return_as_it_was_passes if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"stability": "development", "deprecated": {"reason": "obsoleted"}, "unit": "s"}, {"stability": "development", "unit": "s"})
}

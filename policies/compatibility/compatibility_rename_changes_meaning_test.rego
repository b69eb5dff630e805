package semgate.tests.compatibility_rename_changes_meaning

import data.semgate.compatibility.compatibility_rename_changes_meaning as rule
import data.semgate.lib.fixtures

test_another_unit_is_refused if {
	findings := rule.findings with input as object.union(fixtures.changed("metric", {"unit": "ms"}, {"unit": "ms", "deprecated": {"renamed_to": "shop.delay"}}), {"offered": {"metric": {"shop.delay": [{"kind": "metric", "unit": "s"}]}}})
	fixtures.said(findings) == {[
		"Metric `shop.cart` has the unit `ms`, but is renamed to `shop.delay`, which has `s`.",
		"Give `reason: uncategorized`, with a note that says how to convert the values.",
	]}
}

test_the_same_unit_passes if {
	count(rule.findings) == 0 with input as object.union(fixtures.changed("metric", {"unit": "ms"}, {"unit": "ms", "deprecated": {"renamed_to": "shop.delay"}}), {"offered": {"metric": {"shop.delay": [{"kind": "metric", "unit": "ms"}]}}})
}

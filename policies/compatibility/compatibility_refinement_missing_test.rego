package semgate.tests.compatibility_refinement_missing

import data.semgate.compatibility.compatibility_metric_missing as metric_rule
import data.semgate.compatibility.compatibility_refinement_missing as rule
import data.semgate.lib.fixtures

removed(kind, baseline) := object.union(fixtures.removed(kind), {"baseline": baseline})

test_a_removed_refinement_is_not_called_a_metric if {
	given := removed("metric", fixtures.holding("metric", {"refines": "shop.time"}, {}))
	findings := rule.findings with input as given
	fixtures.said(findings) == {[
		"Refinement `shop.cart` of metric `shop.time` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if something replaces it.",
	]}
	count(metric_rule.findings) == 0 with input as given
}

test_only_a_span_refines_what_it_extends if {
	count(rule.findings) == 1 with input as removed("span", extending("span"))
	count(rule.findings) == 0 with input as removed("metric", extending("metric"))
}

extending(kind) := {"provenance": {kind: {"shop.cart": {"extends": "shop.time"}}}}

package semgate.tests.stability_reference_raised

import data.semgate.lib.fixtures
import data.semgate.stability.stability_reference_raised as rule

test_raising_is_refused if {
	findings := rule.findings with input as fixtures.referring("metric", {}, {"requirement_level": "required", "stability": "stable"}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Metric `shop.cart` gives `shop.id` the stability stable, but the attribute is only development.",
		"Remove `stability` from this reference, or raise it on the attribute's definition.",
	]}
}

test_lowering_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("metric", {}, {"requirement_level": "opt_in", "stability": "development"}, {})
}

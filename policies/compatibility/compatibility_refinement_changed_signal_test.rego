package semgate.tests.compatibility_refinement_changed_signal

import data.semgate.compatibility.compatibility_refinement_changed_signal as rule
import data.semgate.lib.fixtures

test_another_signal_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"refines": "a"}, {"refines": "b"})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` was sent as `a`, and is now sent as `b`.",
		"Keep what it refines, or add a new refinement and deprecate this one.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"stability": "development", "refines": "a"}, {"stability": "development", "refines": "b"})
}

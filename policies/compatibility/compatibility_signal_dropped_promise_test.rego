package semgate.tests.compatibility_signal_dropped_promise

import data.semgate.compatibility.compatibility_signal_dropped_promise as rule
import data.semgate.lib.fixtures

test_a_lost_event_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {"events": ["a"]}, {})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` lost the event `a`.",
		"Keep it.",
	]}
}

test_a_lost_constraint_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {"any_of": [[["a"], ["b", "c"]]]}, {})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` no longer requires any of `a` or `b` and `c`.",
		"Keep it.",
	]}
}

test_one_more_event_passes if {
	count(rule.findings) == 0 with input as fixtures.changed("span", {"events": ["a"]}, {"events": ["a", "b"]})
}

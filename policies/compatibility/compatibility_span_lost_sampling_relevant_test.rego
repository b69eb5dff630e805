package semgate.tests.compatibility_span_lost_sampling_relevant

import data.semgate.compatibility.compatibility_span_lost_sampling_relevant as rule
import data.semgate.lib.fixtures

test_losing_it_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("span", {"sampling_relevant": true}, {})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` no longer sets `shop.id` when it starts.",
		"Keep `sampling_relevant: true` on this reference.",
	]}
}

test_gaining_it_passes if {
	count(rule.findings) == 0 with input as fixtures.use_changed("span", {}, {"sampling_relevant": true})
}

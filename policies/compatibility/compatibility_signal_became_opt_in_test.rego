package semgate.tests.compatibility_signal_became_opt_in

import data.semgate.compatibility.compatibility_signal_became_opt_in as rule
import data.semgate.lib.fixtures

test_becoming_opt_in_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"requirement_level": "recommended"}, {"requirement_level": "opt_in"})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` became opt-in.",
		"Keep `requirement_level: recommended`. To retire it, mark it `deprecated`.",
	]}
}

test_leaving_opt_in_passes if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"requirement_level": "opt_in"}, {"requirement_level": "recommended"})
}

package semgate.tests.removed_before_deprecated

import data.semgate.compatibility.removed_before_deprecated as rule
import data.semgate.lib.fixtures

removal(fields) := {
	"baseline": fixtures.holding("metric", fields, {}),
	"changes": [{"id": 0, "action": "removed", "subject": {"kind": "metric", "name": "shop.cart"}, "path": ["metric", "shop.cart"]}],
}

test_a_sudden_removal_is_refused if {
	findings := rule.findings with input as removal({})
	fixtures.said(findings) == {[
		"The metric `shop.cart` is removed, but the baseline had not deprecated it.",
		"Bring it back as deprecated, and remove it in a later release.",
	]}
}

test_what_was_deprecated_may_go if {
	count(rule.findings) == 0 with input as removal({"deprecated": {"reason": "obsoleted"}})
}

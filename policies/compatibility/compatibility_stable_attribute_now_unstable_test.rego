package semgate.tests.compatibility_stable_attribute_now_unstable

import data.semgate.compatibility.compatibility_stable_attribute_now_unstable as rule
import data.semgate.lib.fixtures

test_leaving_stable_is_refused if {
	findings := rule.findings with input as fixtures.changed("attribute", {}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Attribute `shop.cart` went from stable to development.",
		"Keep `stability: stable`. To retire it, mark it `deprecated`.",
	]}
}

test_what_was_not_stable_may_fall if {
	count(rule.findings) == 0 with input as fixtures.changed("attribute", {"stability": "beta"}, {"stability": "development"})
}

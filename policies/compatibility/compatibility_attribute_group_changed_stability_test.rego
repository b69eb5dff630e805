package semgate.tests.compatibility_attribute_group_changed_stability

import data.semgate.compatibility.compatibility_attribute_group_changed_stability as rule
import data.semgate.lib.fixtures

test_leaving_stable_is_refused if {
	findings := rule.findings with input as fixtures.changed("attribute_group", {}, {"stability": "development"})
	fixtures.said(findings) == {[
		"Attribute group `shop.cart` went from stable to development.",
		"Keep `stability: stable`. To retire it, mark it `deprecated`.",
	]}
}

test_what_was_not_stable_may_fall if {
	count(rule.findings) == 0 with input as fixtures.changed("attribute_group", {"stability": "beta"}, {"stability": "development"})
}

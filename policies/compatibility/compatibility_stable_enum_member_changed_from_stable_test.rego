package semgate.tests.compatibility_stable_enum_member_changed_from_stable

import data.semgate.compatibility.compatibility_stable_enum_member_changed_from_stable as rule
import data.semgate.lib.fixtures

test_another_value_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("attribute", {}, ["members", "card"], {"name": "card", "value": "card", "stability": "stable"}, {"name": "card", "value": "visa", "stability": "stable"})
	fixtures.said(findings) == {[
		"Member `card` of stable attribute `shop.cart` changed value from `card` to `visa`.",
		"Keep `card`, or add a new member and deprecate this one with `renamed_to`.",
	]}
}

test_leaving_stable_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("attribute", {}, ["members", "card"], {"name": "card", "value": "card", "stability": "stable"}, {"name": "card", "value": "card", "stability": "development"})
	fixtures.said(findings) == {[
		"Member `card` of stable attribute `shop.cart` changed stability from `stable` to `development`.",
		"Keep `stability: stable`. To retire it, mark it `deprecated`.",
	]}
}

test_a_member_in_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.part_changed("attribute", {}, ["members", "card"], {"name": "card", "value": "card", "stability": "development"}, {"name": "card", "value": "visa", "stability": "development"})
}

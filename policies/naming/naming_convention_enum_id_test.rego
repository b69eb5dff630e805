package semgate.tests.naming_convention_enum_id

import data.semgate.lib.fixtures
import data.semgate.naming.naming_convention_enum_id as rule

test_a_capital_is_refused if {
	findings := rule.findings with input as fixtures.enum({"Card": {"name": "Card", "value": "card"}})
	fixtures.said(findings) == {[
		"Member `Card` of attribute `shop.cart` does not match the name pattern.",
		"Use lowercase letters and digits, joined by single `.` or `_`, and start with a letter.",
	]}
}

test_the_value_is_free if {
	count(rule.findings) == 0 with input as fixtures.enum({"card": {"name": "card", "value": "Card"}})
}

test_a_member_that_a_reference_adds_counts if {
	findings := rule.findings with input as fixtures.referring("span", {}, {"requirement_level": "required", "members": {"Card": {"name": "Card", "value": 1}}}, {})
	fixtures.said(findings) == {[
		"Member `Card` of `shop.id` on span `shop.cart` does not match the name pattern.",
		"Use lowercase letters and digits, joined by single `.` or `_`, and start with a letter.",
	]}
}

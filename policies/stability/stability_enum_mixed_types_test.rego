package semgate.tests.stability_enum_mixed_types

import data.semgate.lib.fixtures
import data.semgate.stability.stability_enum_mixed_types as rule

test_a_number_among_strings_is_refused if {
	findings := rule.findings with input as fixtures.enum({"a": {"name": "a", "value": "a"}, "b": {"name": "b", "value": "b"}, "c": {"name": "c", "value": 1}})
	fixtures.said(findings) == {[
		"The members of attribute `shop.cart` mix values of the types `number`, `string`.",
		"Give every member a value of the type `string`. A number in quotes is a string.",
	]}
}

test_one_type_passes if {
	count(rule.findings) == 0 with input as fixtures.enum({"a": {"name": "a", "value": 1}, "b": {"name": "b", "value": 2}})
}

package semgate.tests.naming_convention_enum_member_collision

import data.semgate.lib.fixtures
import data.semgate.naming.naming_convention_enum_member_collision as rule

test_an_id_twice if {
	findings := rule.findings with input as fixtures.enum({"a": {"name": "a", "value": 1}, "a#2": {"name": "a", "value": 2}})
	fixtures.said(findings) == {[
		"Member `a` of attribute `shop.cart` has the same id as `a`.",
		"Give it another id, or remove one of the two.",
	]}
}

test_a_value_twice if {
	findings := rule.findings with input as fixtures.enum({"a": {"name": "a", "value": 1}, "b": {"name": "b", "value": 1}})
	fixtures.said(findings) == {[
		"Member `b` of attribute `shop.cart` has the same value as `a`.",
		"Give it another value, or remove one of the two.",
	]}
}

test_a_constant_twice if {
	findings := rule.findings with input as fixtures.enum({"a.b": {"name": "a.b", "value": 1}, "a_b": {"name": "a_b", "value": 2}})
	fixtures.said(findings) == {[
		"Member `a_b` of attribute `shop.cart` has the same constant as `a.b`.",
		"Give it another constant, or remove one of the two.",
	]}
}

test_a_deprecated_member_may_share_its_value if {
	count(rule.findings) == 0 with input as fixtures.enum({"a": {"name": "a", "value": 1}, "b": {"name": "b", "value": 1, "deprecated": {}}})
}

test_an_excluded_member_may_share_its_constant if {
	count(rule.findings) == 0 with input as fixtures.enum({"a.b": {"name": "a.b", "value": 1}, "a_b": {"name": "a_b", "value": 2, "annotations": {"code_generation": {"exclude": true}}}})
}

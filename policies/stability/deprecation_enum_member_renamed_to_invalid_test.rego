package semgate.tests.deprecation_enum_member_renamed_to_invalid

import data.semgate.lib.fixtures
import data.semgate.stability.deprecation_enum_member_renamed_to_invalid as rule

test_a_value_is_no_id if {
	findings := rule.findings with input as fixtures.enum({"a": {"name": "a", "value": "x"}, "b": {"name": "b", "value": "y", "deprecated": {"renamed_to": "x"}}})
	fixtures.said(findings) == {[
		"Member `b` of attribute `shop.cart` is renamed to `x`, which is not defined.",
		"Name the id of a member that is in use today, or give `reason: obsoleted`.",
	]}
}

test_a_deprecated_target_is_refused if {
	findings := rule.findings with input as fixtures.enum({"a": {"name": "a", "value": "x", "deprecated": {}}, "b": {"name": "b", "value": "y", "deprecated": {"renamed_to": "a"}}})
	fixtures.said(findings) == {[
		"Member `b` of attribute `shop.cart` is renamed to `a`, which is deprecated too.",
		"Name the id of a member that is in use today, or give `reason: obsoleted`.",
	]}
}

test_an_id_passes if {
	count(rule.findings) == 0 with input as fixtures.enum({"a": {"name": "a", "value": "x"}, "b": {"name": "b", "value": "y", "deprecated": {"renamed_to": "a"}}})
}

test_a_body_is_checked_too if {
	findings := rule.findings with input as fixtures.registry("event", {"body": {"name": "state", "type": "enum", "members": {"b": {"name": "b", "value": "y", "deprecated": {"renamed_to": "x"}}}}})
	fixtures.said(findings) == {[
		"Member `b` of body field `state` of event `shop.cart` is renamed to `x`, which is not defined.",
		"Name the id of a member that is in use today, or give `reason: obsoleted`.",
	]}
}

package semgate.tests.compatibility_deprecated_attribute_changed_type

import data.semgate.compatibility.compatibility_deprecated_attribute_changed_type as rule
import data.semgate.lib.fixtures

test_a_new_type_on_deprecation_is_refused if {
	findings := rule.findings with input as fixtures.changed("attribute", {"stability": "development", "type": "int"}, {"stability": "development", "deprecated": {"reason": "obsoleted"}, "type": "string"})
	fixtures.said(findings) == {[
		"Attribute `shop.cart` is deprecated, and changed type from `int` to `string`.",
		"Keep `int`: the definition describes what was sent before.",
	]}
}

test_one_in_use_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("attribute", {"stability": "development", "type": "int"}, {"stability": "development", "type": "string"})
}

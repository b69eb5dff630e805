package semgate.tests.component_value_type_mismatch

import data.semgate.lib.fixtures
import data.semgate.stability.component_value_type_mismatch as rule

giving(value, type) := {"registry": fixtures.document([
	fixtures.named("component", {"resource": {"attributes": {"shop.id": {"value": value}}}, "scopes": {}}),
	fixtures.named("attribute", {"name": "shop.id", "type": type}),
])}

test_a_number_is_no_text if {
	findings := rule.findings with input as giving(2, "string")
	fixtures.said(findings) == {[
		"Component `shop.cart` gives `shop.id` the value 2, but its type is string.",
		"Write a value of that type. Text that looks like a number needs quotes.",
	]}
}

test_a_value_of_the_type_passes if {
	count(rule.findings) == 0 with input as giving(2, "double")
	count(rule.findings) == 0 with input as giving(false, "boolean")
	count(rule.findings) == 1 with input as giving(false, "int")
}

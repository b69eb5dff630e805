package semgate.tests.stability_attribute_conflicting_types

import data.semgate.lib.fixtures
import data.semgate.stability.stability_attribute_conflicting_types as rule

test_a_second_type_is_reported if {
	findings := rule.findings with input as {"registry": {"definitions": {"attribute": {"a.b": {"kind": "attribute", "name": "a.b", "type": "string"}, "a.b#2": {"kind": "attribute", "name": "a.b", "type": "int"}}}}}
	fixtures.said(findings) == {[
		"Attribute `a.b` is defined here as int, but its first definition is string.",
		"Refer to the other definition with `ref`, or choose another name.",
	]}
}

test_the_same_type_passes if {
	count(rule.findings) == 0 with input as {"registry": {"definitions": {"attribute": {"a.b": {"kind": "attribute", "name": "a.b", "type": "string"}, "a.b#2": {"kind": "attribute", "name": "a.b", "type": "string"}}}}}
}

test_a_dependency_counts_too if {
	findings := rule.findings with input as object.union(fixtures.registry("attribute", {"type": "int"}), {"dependencies": [{"name": "otel"}], "offered": {"attribute": {"shop.cart": [{"type": "string", "dependency": 0}]}}})
	fixtures.said(findings) == {[
		"Attribute `shop.cart` is defined here as int, but the one of `otel` is string.",
		"Refer to the other definition with `ref`, or choose another name.",
	]}
}

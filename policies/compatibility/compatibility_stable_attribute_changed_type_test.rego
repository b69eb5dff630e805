package semgate.tests.compatibility_stable_attribute_changed_type

import data.semgate.compatibility.compatibility_stable_attribute_changed_type as rule
import data.semgate.lib.fixtures

test_a_change_is_refused if {
	findings := rule.findings with input as fixtures.changed("attribute", {"type": "int"}, {"type": "double"})
	fixtures.said(findings) == {[
		"Stable attribute `shop.cart` changed type from `int` to `double`.",
		"Keep `int`, or add a new attribute and deprecate this one.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("attribute", {"stability": "development", "type": "int"}, {"stability": "development", "type": "double"})
}

test_an_enum_keeps_the_type_of_its_values if {
	member := {"name": "one", "stability": "development"}
	sides := [object.union(member, {"value": value}) | some value in [1, "one"]]
	findings := rule.findings with input as fixtures.part_changed("attribute", {"type": "enum"}, ["members", "one"], sides[0], sides[1])
	fixtures.said(findings) == {[
		"Stable attribute `shop.cart` changed the type of its values from `int` to `string`.",
		"Keep values of type `int`, or add a new attribute and deprecate this one.",
	]}
}

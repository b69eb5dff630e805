package semgate.tests.deprecation_attribute_renamed_to_type_mismatch

import data.semgate.lib.fixtures
import data.semgate.stability.deprecation_attribute_renamed_to_type_mismatch as rule

test_another_type_is_refused if {
	findings := rule.findings with input as fixtures.renamed("attribute", {"type": "int"}, [{"type": "string"}])
	fixtures.said(findings) == {[
		"Attribute `shop.cart` holds int, but is renamed to `shop.basket`, which holds string.",
		"Give `reason: uncategorized`, with a note that says how to convert the value.",
	]}
}

test_an_enum_is_the_type_of_its_values if {
	count(rule.findings) == 0 with input as fixtures.renamed("attribute", {"type": "enum", "members": {"a": {"name": "a", "value": 1}}}, [{"type": "int"}])
}

test_one_fraction_makes_an_enum_of_doubles if {
	findings := rule.findings with input as fixtures.renamed("attribute", {"type": "enum", "members": {"a": {"name": "a", "value": 1}, "b": {"name": "b", "value": 1.5}}}, [{"type": "int"}])
	fixtures.said(findings) == {[
		"Attribute `shop.cart` holds double, but is renamed to `shop.basket`, which holds int.",
		"Give `reason: uncategorized`, with a note that says how to convert the value.",
	]}
}

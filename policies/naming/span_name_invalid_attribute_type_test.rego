package semgate.tests.span_name_invalid_attribute_type

import data.semgate.lib.fixtures
import data.semgate.naming.span_name_invalid_attribute_type as rule

named(use, attribute) := fixtures.referring("span", {"span_name": {"templates": [{"pattern": "pay {shop.id}", "attributes": ["shop.id"]}]}}, use, attribute)

test_a_double_is_refused if {
	findings := rule.findings with input as named({}, {"type": "double"})
	fixtures.said(findings) == {[
		"Span `shop.cart` is named after `shop.id`, whose type is double.",
		"Use an attribute of type string or int, or an enum of those.",
	]}
}

test_an_enum_goes_by_its_values if {
	count(rule.findings) == 0 with input as named({}, {"type": "enum", "members": {"one": {"value": 1}}})
	count(rule.findings) == 1 with input as named({}, {"type": "enum", "members": {"yes": {"value": true}}})
}

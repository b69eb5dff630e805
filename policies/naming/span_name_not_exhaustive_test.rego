package semgate.tests.span_name_not_exhaustive

import data.semgate.lib.fixtures
import data.semgate.naming.span_name_not_exhaustive as rule

named(use, attribute) := fixtures.referring("span", {"span_name": {"templates": [{"pattern": "pay {shop.id}", "attributes": ["shop.id"]}]}}, use, attribute)

test_a_recommended_attribute_may_be_missing if {
	findings := rule.findings with input as named({"requirement_level": "recommended"}, {})
	fixtures.said(findings) == {[
		"Span `shop.cart` has no name template that always applies.",
		"End `templates` with plain text, or with one that needs only required attributes without `_OTHER`.",
	]}
}

test_a_required_one_is_there_unless_it_may_be_other if {
	count(rule.findings) == 0 with input as named({"requirement_level": "required"}, {})
	count(rule.findings) == 1 with input as named({"requirement_level": "required"}, {"members": {"other": {"value": "_OTHER"}}})
}

test_plain_text_always_applies if {
	count(rule.findings) == 0 with input as fixtures.registry("span", {"span_name": {"templates": [{"attributes": []}]}})
}

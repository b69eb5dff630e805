package semgate.tests.span_name_sampling_relevant

import data.semgate.lib.fixtures
import data.semgate.naming.span_name_sampling_relevant as rule

named(use, attribute) := fixtures.referring("span", {"span_name": {"templates": [{"pattern": "pay {shop.id}", "attributes": ["shop.id"]}]}}, use, attribute)

test_an_attribute_that_may_come_late_is_reported if {
	findings := rule.findings with input as named({"requirement_level": "required"}, {})
	fixtures.said(findings) == {[
		"Span `shop.cart` is named after `shop.id`, which is not relevant to sampling.",
		"Set `sampling_relevant: true` on the reference, so that it is given when the span starts.",
	]}
}

test_a_relevant_one_passes if {
	count(rule.findings) == 0 with input as named({"sampling_relevant": true}, {})
}

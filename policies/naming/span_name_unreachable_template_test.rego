package semgate.tests.span_name_unreachable_template

import data.semgate.lib.fixtures
import data.semgate.naming.span_name_unreachable_template as rule

plain := {"pattern": "pay", "attributes": []}

detailed := {"pattern": "pay {shop.id}", "attributes": ["shop.id"]}

test_a_template_after_plain_text_is_reported if {
	findings := rule.findings with input as fixtures.registry("span", {"span_name": {"templates": [plain, detailed]}})
	fixtures.said(findings) == {[
		"Span `shop.cart` is never named `pay {shop.id}`, since `pay` comes first.",
		"List the templates from the one that needs most to the one that needs least.",
	]}
}

test_plain_text_at_the_end_passes if {
	count(rule.findings) == 0 with input as fixtures.registry("span", {"span_name": {"templates": [detailed, plain]}})
}

package semgate.tests.compatibility_span_changed_name

import data.semgate.compatibility.compatibility_span_changed_name as rule
import data.semgate.lib.fixtures

test_another_order_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {"span_name": {"templates": [{"pattern": "{a}"}, {"pattern": "{b}"}]}}, {"span_name": {"templates": [{"pattern": "{b}"}, {"pattern": "{a}"}]}})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` changed its name templates from `{a}`, `{b}` to `{b}`, `{a}`.",
		"Keep the templates and their order, or add a new span and deprecate this one.",
	]}
}

test_losing_them_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {"span_name": {"templates": [{"pattern": "{a}"}]}}, {"span_name": {}})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` changed its name templates from `{a}` to none.",
		"Keep the templates and their order, or add a new span and deprecate this one.",
	]}
}

test_the_first_templates_pass if {
	count(rule.findings) == 0 with input as fixtures.changed("span", {"span_name": {}}, {"span_name": {"templates": [{"pattern": "{a}"}]}})
}

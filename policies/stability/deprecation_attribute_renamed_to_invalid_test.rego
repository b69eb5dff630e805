package semgate.tests.deprecation_attribute_renamed_to_invalid

import data.semgate.lib.fixtures
import data.semgate.stability.deprecation_attribute_renamed_to_invalid as rule

test_a_missing_target_is_refused if {
	findings := rule.findings with input as fixtures.renamed("attribute", {}, [])
	fixtures.said(findings) == {[
		"Attribute `shop.cart` is renamed to `shop.basket`, which is not defined.",
		"Name the attribute that is in use today, or give `reason: obsoleted`.",
	]}
}

test_a_deprecated_target_is_refused if {
	findings := rule.findings with input as fixtures.renamed("attribute", {}, [{"deprecated": {}}])
	fixtures.said(findings) == {[
		"Attribute `shop.cart` is renamed to `shop.basket`, which is deprecated too.",
		"Name the attribute that is in use today, or give `reason: obsoleted`.",
	]}
}

test_a_current_target_passes if {
	count(rule.findings) == 0 with input as fixtures.renamed("attribute", {}, [{}])
}

test_a_reference_is_checked_too if {
	findings := rule.findings with input as fixtures.referring("span", {}, {"requirement_level": "required", "deprecated": {"renamed_to": "shop.gone"}}, {})
	fixtures.said(findings) == {[
		"Span `shop.cart` has `shop.id` renamed to `shop.gone`, which is not defined.",
		"Name the attribute that is in use today, or give `reason: obsoleted`.",
	]}
}

package semgate.tests.compatibility_entity_missing_attribute

import data.semgate.compatibility.compatibility_entity_missing_attribute as rule
import data.semgate.lib.fixtures

test_a_lost_attribute_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("entity", {"role": "descriptive"}, null)
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` lost the attribute `shop.id`.",
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	]}
}

test_a_new_role_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("entity", {"role": "identifying"}, {"role": "descriptive"})
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` changed `shop.id` from identifying to descriptive.",
		"Keep it identifying.",
	]}
}

test_an_unstable_opt_in_attribute_may_go if {
	count(rule.findings) == 0 with input as fixtures.use_changed("entity", {"role": "descriptive", "stability": "development", "requirement_level": "opt_in"}, null)
}

test_the_identity_stays_whatever_it_holds if {
	findings := rule.findings with input as fixtures.use_changed("entity", {"role": "identifying", "stability": "development", "requirement_level": "opt_in"}, null)
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` lost the attribute `shop.id`.",
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	]}
}

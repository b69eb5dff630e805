package semgate.tests.compatibility_entity_changed_identity

import data.semgate.compatibility.compatibility_entity_changed_identity as rule
import data.semgate.lib.fixtures

test_a_new_identifying_attribute_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("entity", null, {"role": "identifying"})
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` added `shop.id` to its identity.",
		"Make it descriptive.",
	]}
}

test_a_promotion_is_refused if {
	findings := rule.findings with input as fixtures.use_changed("entity", {"role": "descriptive"}, {"role": "identifying"})
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` added `shop.id` to its identity.",
		"Make it descriptive.",
	]}
}

test_the_description_may_grow if {
	count(rule.findings) == 0 with input as fixtures.use_changed("entity", null, {"role": "descriptive"})
}

package semgate.tests.compatibility_attribute_group_removed

import data.semgate.compatibility.compatibility_attribute_group_removed as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused if {
	findings := rule.findings with input as fixtures.removed("attribute_group")
	fixtures.said(findings) == {[
		"Attribute group `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if something replaces it.",
	]}
}

test_an_addition_passes if {
	count(rule.findings) == 0 with input as fixtures.added("attribute_group")
}

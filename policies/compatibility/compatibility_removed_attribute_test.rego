package semgate.tests.compatibility_removed_attribute

import data.semgate.compatibility.compatibility_removed_attribute as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused if {
	findings := rule.findings with input as fixtures.removed("attribute")
	fixtures.said(findings) == {[
		"Attribute `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if something replaces it.",
	]}
}

test_an_addition_passes if {
	count(rule.findings) == 0 with input as fixtures.added("attribute")
}

package semgate.tests.compatibility_entity_missing

import data.semgate.compatibility.compatibility_entity_missing as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused if {
	findings := rule.findings with input as fixtures.removed("entity")
	fixtures.said(findings) == {[
		"Entity `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if something replaces it.",
	]}
}

test_an_addition_passes if {
	count(rule.findings) == 0 with input as fixtures.added("entity")
}

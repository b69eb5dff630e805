package semgate.tests.stability_entity_no_identity

import data.semgate.lib.fixtures
import data.semgate.stability.stability_entity_no_identity as rule

test_a_stable_entity_needs_one if {
	findings := rule.findings with input as fixtures.referring("entity", {}, {"role": "descriptive"}, {})
	fixtures.said(findings) == {[
		"Stable entity `shop.cart` has no identifying attribute.",
		"List one under `identity`, or in a `groups` file give it `role: identifying`.",
	]}
}

test_one_with_an_identity_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("entity", {}, {"role": "identifying"}, {})
}

test_development_passes if {
	count(rule.findings) == 0 with input as fixtures.referring("entity", {"stability": "development"}, {"role": "descriptive"}, {})
}

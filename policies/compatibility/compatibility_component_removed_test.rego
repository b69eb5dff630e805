package semgate.tests.compatibility_component_removed

import data.semgate.compatibility.compatibility_component_removed as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused if {
	findings := rule.findings with input as fixtures.removed("component")
	fixtures.said(findings) == {[
		"Component `shop.cart` was removed.",
		"Keep `component`: its dependents take their scopes from it.",
	]}
}

test_an_addition_passes if {
	count(rule.findings) == 0 with input as fixtures.added("component")
}

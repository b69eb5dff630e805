package semgate.tests.compatibility_hidden_from_dependents

import data.semgate.compatibility.compatibility_hidden_from_dependents as rule
import data.semgate.lib.fixtures

test_hiding_is_refused if {
	findings := rule.findings with input as fixtures.changed("attribute", {}, {"annotations": {"dependency_resolution": {"exclude": true}}})
	fixtures.said(findings) == {[
		"Stable attribute `shop.cart` is now hidden from the registries that depend on this one.",
		"Remove `dependency_resolution.exclude`. To retire it, mark it `deprecated`.",
	]}
}

test_showing_passes if {
	count(rule.findings) == 0 with input as fixtures.changed("attribute", {"annotations": {"dependency_resolution": {"exclude": true}}}, {})
}

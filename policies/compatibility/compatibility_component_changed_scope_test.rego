package semgate.tests.compatibility_component_changed_scope

import data.semgate.compatibility.compatibility_component_changed_scope as rule
import data.semgate.lib.fixtures

test_a_lost_scope_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["scopes", "pay"], {}, null)
	fixtures.said(findings) == {[
		"Stable component `shop.cart` lost the scope `pay`.",
		"Keep the scope's name, and the library that brings it.",
	]}
}

test_a_lost_signal_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["scopes", "pay", "signals", "span a"], {"kind": "span", "name": "a"}, null)
	fixtures.said(findings) == {[
		"Stable component `shop.cart` no longer emits span `a` under the scope `pay`.",
		"Keep emitting it there. To retire the signal, mark it `deprecated`.",
	]}
}

test_a_new_scope_passes if {
	count(rule.findings) == 0 with input as fixtures.part_changed("component", {}, ["scopes", "pay"], null, {})
}

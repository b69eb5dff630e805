package semgate.tests.compatibility_span_changed_kind

import data.semgate.compatibility.compatibility_span_changed_kind as rule
import data.semgate.lib.fixtures

test_a_change_is_refused if {
	findings := rule.findings with input as fixtures.changed("span", {"span_kind": "server"}, {"span_kind": "client"})
	fixtures.said(findings) == {[
		"Stable span `shop.cart` changed kind from `server` to `client`.",
		"Keep `server`, or add a new span and deprecate this one.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.changed("span", {"stability": "development", "span_kind": "server"}, {"stability": "development", "span_kind": "client"})
}

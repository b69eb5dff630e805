package semgate.tests.compatibility_signal_dropped_association

import data.semgate.compatibility.compatibility_signal_dropped_association as rule
import data.semgate.lib.fixtures

test_a_lost_entity_is_refused if {
	findings := rule.findings with input as fixtures.changed("metric", {"entity_associations": ["a", "b"]}, {"entity_associations": ["b"]})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` is no longer associated with `a`.",
		"Keep the association.",
	]}
}

test_all_of_does_not_become_a_choice if {
	findings := rule.findings with input as fixtures.changed("metric", {"entity_associations": [{"all_of": ["a", "b"]}]}, {"entity_associations": ["a", "b"]})
	fixtures.said(findings) == {[
		"Stable metric `shop.cart` is no longer associated with `a` together with `b`.",
		"Keep the association.",
	]}
}

test_a_choice_may_become_all_of if {
	count(rule.findings) == 0 with input as fixtures.changed("metric", {"entity_associations": ["a", "b"]}, {"entity_associations": [{"all_of": ["a", "b", "c"]}]})
}

package semgate.tests.entity_association_unknown_entity

import data.semgate.lib.fixtures
import data.semgate.stability.entity_association_unknown_entity as rule

test_an_unknown_entity_is_refused if {
	findings := rule.findings with input as fixtures.registry("metric", {"entity_associations": [{"all_of": ["shop.store"]}]})
	fixtures.said(findings) == {[
		"Metric `shop.cart` is associated with the entity `shop.store`, which is not defined.",
		"Correct the name, or define the entity.",
	]}
}

test_one_of_a_dependency_passes if {
	count(rule.findings) == 0 with input as object.union(fixtures.registry("metric", {"entity_associations": [{"all_of": ["shop.store"]}]}), {"offered": {"entity": {"shop.store": [{}]}}})
}

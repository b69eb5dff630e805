package semgate.tests.compatibility_component_changed_attributes

import data.semgate.compatibility.compatibility_component_changed_attributes as rule
import data.semgate.lib.fixtures

test_a_lost_attribute_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["resource", "attributes", "shop.id"], fixtures.at("required"), null)
	fixtures.said(findings) == {[
		"Stable component `shop.cart` lost the attribute `shop.id`.",
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	]}
}

test_a_weaker_promise_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["scopes", "pay", "attributes", "shop.id"], fixtures.at("required"), fixtures.at("recommended"))
	fixtures.said(findings) == {[
		"Stable component `shop.cart` made the required attribute `shop.id` recommended.",
		"Keep it required.",
	]}
}

test_another_value_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["resource", "attributes", "shop.id"], {"value": "a"}, {"value": "b"})
	fixtures.said(findings) == {[
		"Stable component `shop.cart` changed the value of `shop.id` from `a` to `b`.",
		"Keep `value: a`.",
	]}
}

test_a_lost_entity_is_refused if {
	findings := rule.findings with input as fixtures.part_changed("component", {}, ["resource", "entities", "host"], {}, null)
	fixtures.said(findings) == {[
		"Stable component `shop.cart` lost the entity `host` of its resource.",
		"Keep it under `resource.entities`.",
	]}
}

test_a_first_value_passes if {
	count(rule.findings) == 0 with input as fixtures.part_changed("component", {}, ["resource", "attributes", "shop.id"], {}, {"value": "a"})
}

package semgate.tests.compatibility_attribute_group_dropped_attributes

import data.semgate.compatibility.compatibility_attribute_group_dropped_attributes as rule
import data.semgate.lib.fixtures

test_every_attribute_stays if {
	findings := rule.findings with input as fixtures.use_changed("attribute_group", fixtures.on_trial, null)
	fixtures.said(findings) == {[
		"Stable attribute group `shop.cart` lost the attribute `shop.id`.",
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	]}
}

test_development_may_change if {
	count(rule.findings) == 0 with input as fixtures.part_changed("attribute_group", {"stability": "development"}, ["attributes", "shop.id"], fixtures.at("required"), null)
}

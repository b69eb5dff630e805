package core_test.misplaced_renamed_to

import data.core_test.fixtures
import data.semgate.core.core_misplaced_renamed_to as rule

deprecations := fixtures.attributes([
	{"deprecated": "obsoleted", "renamed_to": "shop.id"},
	{"deprecated": "renamed", "renamed_to": "shop.id"},
	{"deprecated": "obsoleted"},
])

test_only_under_another_reason if {
	found := rule.findings with input as object.union(deprecations, {"as_weaver": false})
	fixtures.places(found) == {"attributes/0/deprecated/renamed_to"}
	some finding in found
	finding.message == "Attribute `shop.cart.id` has `renamed_to: shop.id`, but its reason is `obsoleted`."
	finding.help == "Give `reason: renamed`, or move the name to the `note`."
}

test_weaver_accepts_it if count(rule.findings) == 0 with input as deprecations

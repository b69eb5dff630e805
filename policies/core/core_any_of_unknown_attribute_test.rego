package core_test.any_of_unknown_attribute

import data.core_test.fixtures
import data.semgate.core.core_any_of_unknown_attribute as rule

constrained(constraint) := object.union(fixtures.groups([{"constraints": [constraint]}]), {"as_weaver": false, "attribute_names": ["shop.id"]})

test_an_unknown_name if {
	found := rule.findings with input as constrained({"any_of": [["shop.id"], ["shop.id", "shop.gone"]]})
	fixtures.places(found) == {"groups/0/constraints/0/any_of/1"}
	some finding in found
	finding.message == "Group `shop.group` asks for `shop.gone` in `any_of`, but there is no such attribute."
	finding.help == "Write the attribute's full name, or remove it from the constraint."
}

test_an_empty_choice if {
	some finding in rule.findings with input as constrained({})
	finding.message == "Group `shop.group` has a constraint that names nothing."
	finding.help == "List the attributes to choose from under `any_of`, or remove the constraint."
}

test_an_include_passes if count(rule.findings) == 0 with input as constrained({"include": "shop.common"})

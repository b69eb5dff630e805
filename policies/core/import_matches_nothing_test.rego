package core_test.import_matches_nothing

import data.semgate.core.import_matches_nothing as rule

test_an_idle_import_is_reported if {
	found := rule.findings with input as {"imports": [
		{"at": 0, "kind": "attribute_groups", "name": "shop.*", "matches": 0},
		{"at": 1, "kind": "metrics", "name": "shop.order", "matches": 0, "suggestion": "Did you mean `shop.orders`?"},
		{"at": 2, "kind": "metrics", "name": "shop.orders", "matches": 1},
	]}
	{[one.message, one.help] | some one in found} == {
		["`shop.*` matches no attribute groups of any dependency.", "Correct the name, or remove the import."],
		["`shop.order` matches no metrics of any dependency.", "Did you mean `shop.orders`?"],
	}
}

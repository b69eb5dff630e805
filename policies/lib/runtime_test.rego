package semgate_runtime_test

import data.semgate_runtime as runtime

test_membership_in_any_collection if {
	runtime.is_member(false, {false})
	runtime.is_member(1, {"a": 1})
	runtime.is_member(2, {1}) == false
	runtime.is_member(1, "1") == false
}

test_replacing_the_empty_string if runtime.own_replace("ab", "", "-") == "-a-b-"

test_a_prefix_is_looked_up_under_a_key_that_its_extensions_have[prefix] if {
	some prefix in ["", "s", "shop.", "shop.cart.item.price"]
	runtime.longest_indexed_prefix(prefix) in runtime.indexed_prefixes("shop.cart.item.price")
}

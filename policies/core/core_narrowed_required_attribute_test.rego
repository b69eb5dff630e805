package core_test.narrowed_required_attribute

import data.semgate.core.core_narrowed_required_attribute as rule

narrowing(keeps_name) := {"narrowings": [{"at": 0, "base": "metric.shop.orders", "keeps_name": keeps_name, "dropped": [
	{"name": "shop.id", "requirement_level": "required"},
	{"name": "shop.way", "requirement_level": "recommended"},
]}]}

test_a_required_attribute_is_missed if {
	found := rule.findings with input as narrowing(true)
	{[one.message, one.help] | some one in found} == {[
		"`shop.id` is left out, but `metric.shop.orders` requires it.",
		"Keep the attribute, or define a signal under a name of your own.",
	]}
}

test_a_group_that_only_extends_promises_nothing if {
	count(rule.findings) == 0 with input as narrowing(false)
}

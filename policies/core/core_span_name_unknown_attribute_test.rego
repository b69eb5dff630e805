package core_test.span_name_unknown_attribute

import data.semgate.core.core_span_name_unknown_attribute as rule

span(fields) := {"named_spans": [object.union(
	{"at": 0, "name": "shop.pay", "attribute_names": ["shop.id"], "templates": [
		{"pattern": "pay {shop.id}", "attributes": ["shop.id"]},
		{"pattern": "pay {shop.way}", "attributes": ["shop.way"]},
	]},
	fields,
)]}

test_points_at_the_template if {
	found := rule.findings with input as span({"key": "name"})
	{[one.path, one.message, one.help] | some one in found} == {[
		["name", "templates", 1],
		"Span `shop.pay` has the name template `pay {shop.way}`, but no attribute `shop.way`.",
		"Give the span that attribute, or correct the template.",
	]}
}

test_points_at_a_span_that_inherits_it if {
	found := rule.findings with input as span({})
	{one.path | some one in found} == {[]}
}

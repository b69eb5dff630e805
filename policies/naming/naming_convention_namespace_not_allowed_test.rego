package semgate.tests.naming_convention_namespace_not_allowed

import data.semgate.lib.fixtures
import data.semgate.naming.naming_convention_namespace_not_allowed as rule

test_a_longer_word_is_another_namespace if {
	some finding in rule.findings with input as object.union(fixtures.registry("metric", {"name": "shopping.cart"}), {"parameters": {"allowed_namespaces": ["shop"]}})
	finding.message == "Metric `shopping.cart` is outside the allowed namespaces."
}

test_a_name_inside_passes if {
	count(rule.findings) == 0 with input as object.union(fixtures.registry("metric", {}), {"parameters": {"allowed_namespaces": ["shop"]}})
}

test_an_import_is_left_alone if {
	imported := {"registry": {"provenance": {"attribute": {"shop.cart": {"source": "https://example.com/1.0.0"}}}}}
	count(rule.findings) == 0 with input as object.union_n([fixtures.registry("attribute", {}), imported, {"parameters": {"allowed_namespaces": ["bank"]}}])
}

test_without_the_parameter_all_pass if {
	count(rule.findings) == 0 with input as fixtures.registry("metric", {})
}

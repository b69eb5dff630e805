package semgate.tests.otel_attribute_outside_registry

import data.semgate.lib.fixtures
import data.semgate.otel.otel_attribute_outside_registry as rule

test_a_definition_on_a_span_is_refused if {
	some finding in rule.findings with input as fixtures.written({"id": "span.shop", "attributes": [{"id": "shop.id"}]})
	finding.message == "Attribute `shop.id` is defined in `span.shop`, which is not a `registry.*` group."
}

test_a_reference_passes if {
	count(rule.findings) == 0 with input as fixtures.written({"id": "span.shop", "attributes": [{"ref": "shop.id"}]})
}

test_the_newer_format_has_no_such_groups if {
	count(rule.findings) == 0 with input as fixtures.written({"id": "shop", "dialect": 2, "attributes": [{"id": "shop.id"}]})
}

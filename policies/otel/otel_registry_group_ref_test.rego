package semgate.tests.otel_registry_group_ref

import data.semgate.lib.fixtures
import data.semgate.otel.otel_registry_group_ref as rule

test_a_reference_is_refused if {
	some finding in rule.findings with input as fixtures.written({"attributes": [{"ref": "shop.id"}]})
	finding.message == "Group `registry.shop` refers to `shop.id`, but may only define attributes."
}

test_a_definition_passes if {
	count(rule.findings) == 0 with input as fixtures.written({"attributes": [{"id": "shop.id"}]})
}

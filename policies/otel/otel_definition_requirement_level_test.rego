package semgate.tests.otel_definition_requirement_level

import data.semgate.lib.fixtures
import data.semgate.otel.otel_definition_requirement_level as rule

test_a_level_is_refused if {
	some finding in rule.findings with input as fixtures.written({"attributes": [{"id": "shop.id", "requirement_level": "required"}]})
	finding.message == "The definition of `shop.id` sets a requirement level."
}

test_no_level_passes if {
	count(rule.findings) == 0 with input as fixtures.written({"attributes": [{"id": "shop.id"}]})
}

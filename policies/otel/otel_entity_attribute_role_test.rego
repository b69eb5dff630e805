package semgate.tests.otel_entity_attribute_role

import data.semgate.lib.fixtures
import data.semgate.otel.otel_entity_attribute_role as rule

test_no_role_is_refused if {
	some finding in rule.findings with input as fixtures.written({"id": "entity.shop", "type": "entity", "stability": "stable", "attributes": [{"ref": "shop.id"}]})
	finding.message == "Attribute `shop.id` has no role in the stable entity `entity.shop`."
}

test_a_role_passes if {
	count(rule.findings) == 0 with input as fixtures.written({"type": "entity", "stability": "stable", "attributes": [{"ref": "shop.id", "role": "identifying"}]})
}

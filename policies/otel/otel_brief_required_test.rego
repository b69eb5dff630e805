package semgate.tests.otel_brief_required

import data.semgate.lib.fixtures
import data.semgate.otel.otel_brief_required as rule

test_a_signal_needs_one if {
	some finding in rule.findings with input as fixtures.written({"id": "span.shop", "type": "span"})
	finding.message == "Group `span.shop` has no brief."
}

test_an_attribute_needs_one if {
	some finding in rule.findings with input as fixtures.written({"attributes": [{"id": "shop.id"}]})
	finding.message == "Attribute `shop.id` has no brief."
}

test_a_reference_inherits_its_own if {
	count(rule.findings) == 0 with input as fixtures.written({"attributes": [{"ref": "shop.id"}]})
}

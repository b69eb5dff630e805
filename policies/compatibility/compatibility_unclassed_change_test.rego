package semgate.tests.compatibility_unclassed_change

import data.semgate.compatibility.compatibility_unclassed_change as rule
import data.semgate.lib.fixtures

test_it_names_the_field if {
	finding := rule.finding(fixtures.use_changed("span", {}, {"colour": "red"}).changes[0])
	finding.message == "Attribute `shop.id` of span `shop.cart` is stable, and its `colour` changed. No rule says that this is safe."
	finding.help == "Undo the change, or waive this finding if nothing that reads the telemetry can break."
}

test_it_names_a_removal if {
	rule.finding(fixtures.removed("group").changes[0]).message == "Group `shop.cart` is stable, and was removed. No rule says that this is safe."
}

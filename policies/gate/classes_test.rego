package semgate.tests.classes

import data.semgate.lib.fixtures
import data.semgate.main

classes(given) := found if found := main.on_changes.classes with input as given

test_a_part_may_state_its_stability_for_the_first_time if {
	classes(fixtures.part_changed("attribute", {}, ["members", "card"], {}, {"stability": "stable"})) == ["compatible"]
	classes(fixtures.part_changed("event", {}, ["body"], {}, {"stability": "development"})) == ["compatible"]
}

test_only_annotations_that_something_reads_have_meaning if {
	classes(fixtures.changed("attribute", {}, {"annotations": {"owner": "shop"}})) == ["editorial"]
	classes(fixtures.changed("attribute", {}, {"annotations": {"code_generation": {"exclude": true}}})) == ["compatible"]
}

test_the_note_of_a_deprecation_is_editorial_and_its_reason_is_not if {
	old := {"deprecated": {"reason": "obsoleted", "note": "Gone."}}
	classes(fixtures.changed("span", old, {"deprecated": {"reason": "obsoleted", "note": "Went."}})) == ["editorial"]
	classes(fixtures.changed("span", old, {"deprecated": {"reason": "uncategorized", "note": "Gone."}})) == ["compatible"]
}

test_an_unstable_opt_in_attribute_comes_and_goes if {
	classes(fixtures.use_changed("metric", null, fixtures.on_trial)) == ["compatible"]
	classes(fixtures.use_changed("metric", fixtures.on_trial, null)) == ["compatible"]
}

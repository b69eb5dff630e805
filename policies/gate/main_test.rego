package semgate.tests.main

import data.semgate.lib.fixtures
import data.semgate.main

ids(given) := {finding.id | some finding in main.on_definitions.findings with input as given; not finding.excepted}

verdict(given) := found if found := main.on_changes with input as given

unpunctuated(sets, annotations) := object.union(
	fixtures.registry("metric", {"brief": "Carts", "annotations": annotations}),
	{"sets": sets},
)

test_only_the_chosen_sets_run if {
	ids(unpunctuated(["naming"], {})) == {"naming_convention_metric_brief_period"}
	ids(unpunctuated(["stability"], {})) == set()
}

test_an_exception_is_the_id_with_or_without_its_prefix if {
	every exception in ["metric_brief_period", "naming_convention_metric_brief_period"] {
		ids(unpunctuated(["naming"], {"naming_conventions": {"policy_exceptions": [exception]}})) == set()
	}
}

test_an_exception_counts_only_in_its_own_section if {
	count(ids(unpunctuated(["naming"], {"stability": {"policy_exceptions": ["metric_brief_period"]}}))) == 1
}

test_the_bump_is_the_gravest_class if {
	verdict(fixtures.removed("span")).needed_bump == "major"
	verdict(fixtures.added("span")).needed_bump == "minor"
	verdict(fixtures.changed("span", {}, {"deprecated": {}})).needed_bump == "minor"
	verdict(fixtures.changed("metric", {}, {"brief": "New."})).needed_bump == "patch"
	verdict({"changes": []}).needed_bump == "none"
}

test_an_excepted_break_is_still_breaking if {
	annotations := {"compatibility": {"policy_exceptions": ["metric_changed_unit"]}}
	found := verdict(fixtures.changed("metric", {"unit": "s", "annotations": annotations}, {"unit": "ms", "annotations": annotations}))
	found.needed_bump == "major"
	[finding.excepted | some finding in found.findings] == [true]
}

test_a_field_that_nothing_classes_breaks_what_is_stable if {
	found := verdict(fixtures.changed("span", {"colour": "red"}, {"colour": "blue"}))
	found.classes == ["breaking"]
	{finding.id | some finding in found.findings} == {"compatibility_unclassed_change"}
	draft := {"stability": "development"}
	verdict(fixtures.changed("span", draft, object.union(draft, {"colour": "blue"}))).classes == ["compatible"]
}

test_another_rule_can_only_make_a_class_graver if {
	verdict(object.union(fixtures.added("span"), {"stricter": [{"change": 0, "class": "breaking"}]})).classes == ["breaking"]
	verdict(object.union(fixtures.added("span"), {"stricter": [{"change": 0, "class": "editorial"}]})).classes == ["compatible"]
}

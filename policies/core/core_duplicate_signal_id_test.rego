package core_test.duplicate_signal_id

import data.semgate.core.core_duplicate_signal_id as rule

pair(more) := {"namesake_signals": [[
	object.union({"at": 0, "id": "entity.host", "type": "entity", "signal": "host"}, more),
	object.union({"at": 1, "id": "host", "type": "entity", "signal": "host"}, more),
]]}

test_the_later_group_is_reported if {
	found := rule.findings with input as pair({})
	{[one.at, one.message, one.help] | some one in found} == {[
		1,
		"The groups `entity.host` and `host` are both the entity `host`.",
		"Give one of them another id, or merge them.",
	]}
}

test_what_other_rules_report_is_left_to_them if {
	count(rule.findings) == 0 with input as pair({"name": "host"})
	count(rule.findings) == 0 with input as pair({"id": "host"})
}

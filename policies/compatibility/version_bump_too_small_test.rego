package semgate.tests.version_bump_too_small

import data.semgate.compatibility.version_bump_too_small as rule

versions(baseline, current) := {
	"baseline": {"version": baseline}, "registry": {"version": current},
	"release": {"unreleased": false}, "manifest": "manifest.yaml",
}

refused(baseline, current, bump) := finding.help if finding := rule.finding(bump) with input as versions(baseline, current)

test_each_bump_names_the_least_version if {
	refused("1.4.2", "1.5.0", "major") == "Set it to 2.0.0 or later."
	refused("1.4.2", "1.4.3", "minor") == "Set it to 1.5.0 or later."
	refused("1.4.2", "1.4.2", "patch") == "Set it to 1.4.3 or later."
	refused("1.4.2", "1.4.1", "none") == "Set it to 1.4.2 or later."
}

test_a_larger_bump_passes if {
	not refused("1.9.0", "1.10.0", "minor")
	not refused("v1.4.2", "2.0.0-rc.1+build", "major")
}

test_before_1_0_a_minor_bump_may_break if {
	not refused("0.3.1", "0.4.0", "major")
	not refused("0.3.1", "0.3.2", "minor")
	refused("0.3.1", "0.3.2", "major") == "Set it to 0.4.0 or later. Before 1.0.0, a minor bump may break and a patch may add."
	refused("0.3.1", "0.3.1", "patch") == "Set it to 0.3.2 or later."
}

test_a_pre_release_promises_nothing if not refused("2.0.0-rc.1", "2.0.0", "major")

test_other_versions_are_not_judged if not refused("1.4.2", "unreleased", "major")

test_it_says_when_only_breaks_ask_for_more if {
	finding := rule.finding("major") with input as versions("1.4.2", "1.5.0")
	finding.context.only_for_breaking_changes
}

test_against_a_branch_the_version_may_stay_but_not_move_too_little if {
	branch := {"release": {"unreleased": true}}
	not rule.finding("major") with input as object.union(versions("1.4.2", "1.4.2"), branch)
	finding := rule.finding("minor") with input as object.union(versions("1.4.2", "1.4.3"), branch)
	finding.message == "The version is 1.4.3, but the changes since 1.4.2 need a minor bump."
}

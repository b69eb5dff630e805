# METADATA
# title: The version in the manifest announces the changes since the baseline.
# description: >-
#   People decide from the version whether an upgrade is safe. A breaking change needs a major bump, any other
#   change of meaning a minor one, and a change of text a patch. Before 1.0.0 a minor bump may break and a patch may
#   add. The rule runs when both manifests state a semantic version. Against a branch or a commit that is not a
#   release, a version that has not moved passes.
# custom:
#   level: violation
#   avoid: |
#     # 1.4.0 had one attribute fewer
#     schema_url: https://example.com/schemas/1.4.1
#   prefer: |
#     schema_url: https://example.com/schemas/1.5.0
package semgate.compatibility.version_bump_too_small

import data.semgate.lib.fixes
import data.semgate.lib.release

finding(bump) := {
	"message": sprintf("The version is %s, but %s.", [input.registry.version, need(bump)]),
	"help": concat("", [sprintf("Set it to %d.%d.%d or later.", least), leeway(baseline, bump)]),
	"context": {
		"needed_bump": bump,
		"baseline_version": input.baseline.version,
		"version": input.registry.version,
		"only_for_breaking_changes": current.numbers >= release.least(baseline, without_breaks(bump)),
	},
	"subject": {"kind": "file", "name": input.manifest},
	"place": {"version": true},
	"fix": fixes.answer(sprintf("Raise the version to %s", [version]), [{"op": "version", "to": version}]),
} if {
	input.release
	baseline := release.parse(input.baseline.version)
	current := release.parse(input.registry.version)
	not awaits_release
	least := release.least(baseline, bump)
	current.numbers < least
	version := sprintf("%d.%d.%d", least)
}

awaits_release if {
	input.release.unreleased
	input.registry.version == input.baseline.version
}

without_breaks(bump) := "minor" if {
	bump == "major"
} else := bump

need(bump) := sprintf("the baseline is already %s", [input.baseline.version]) if {
	bump == "none"
} else := sprintf("the changes since %s need a %s bump", [input.baseline.version, bump])

# Without this, the version to set would seem to be less than the bump that the message names.
leeway(baseline, bump) := " Before 1.0.0, a minor bump may break and a patch may add." if {
	baseline.numbers[0] == 0
	bump in {"major", "minor"}
} else := ""

# Gathers the findings of the rules. A rule is found by its package, so adding one changes nothing here.
# docs/gate-rules.md describes the input and the form of a finding, which are a versioned contract.
#
# The built-in rules get two things more: `input.index` from preprocessors/gate.jq, and the registry as it is written,
# in `input.dependencies`, `input.allow_experimental_ref` and, for the otel set, `input.written` (see policies/core).
package semgate.main

import data.semgate.lib.classes
import data.semgate.lib.release

# METADATA
# entrypoint: true
on_definitions := {
	"findings": ((naming | stability) | otel),
	"name_pattern_is_valid": regex.is_valid(object.get(input, ["parameters", "name_pattern"], "")),
}

# METADATA
# entrypoint: true
on_changes := {
	"findings": compatibility | version_findings,
	"classes": change_classes,
	"needed_bump": needed_bump,
}

naming contains reported(finding, id, {"naming_conventions": "naming_convention_"}) if {
	"naming" in input.sets
	some id
	finding := data.semgate.naming[id].findings[_]
}

stability contains reported(finding, id, {"stability": "stability_", "entity_associations": "entity_association_"}) if {
	"stability" in input.sets
	some id
	finding := data.semgate.stability[id].findings[_]
}

otel contains reported(finding, id, {"otel": "otel_"}) if {
	"otel" in input.sets
	some id
	finding := data.semgate.otel[id].findings[_]
}

compatibility_sections := {"compatibility": "compatibility_", "backwards-compatibility": "compatibility_"}

objections contains reported(finding, id, compatibility_sections) if {
	some id
	finding := data.semgate.compatibility[id].findings[_]
}

# The last two rules judge the outcome of the others, so they are handed that outcome.
unclassed contains reported(finding, "compatibility_unclassed_change", compatibility_sections) if {
	some change in input.changes
	not classes.of(change)
	not "breaking" in object.get(objected, change.id, set())
	finding := data.semgate.compatibility.compatibility_unclassed_change.finding(change)
}

version_findings contains object.union(finding, {"id": "version_bump_too_small"}) if {
	finding := data.semgate.compatibility.version_bump_too_small.finding(needed_bump)
}

compatibility := objections | unclassed

objected[finding.change] contains object.get(finding, "class", "breaking") if some finding in objections

demanded[verdict.change] contains verdict.class if some verdict in input.stricter

# An exception silences a finding and leaves its class alone. What nothing classes is breaking.
change_classes := [class |
	some change in input.changes
	class := classes.gravest(((object.get(objected, change.id, set()) | object.get(demanded, change.id, set())) | {listed(change)}))
]

listed(change) := classes.of(change) if {
	true
} else := "breaking"

needed_bump := release.bump({class | some class in change_classes})

reported(finding, id, sections) := object.union(finding, {"id": id, "excepted": excepted(finding.subject, id, sections)})

# An exception names a rule by its id, with or without the prefix of its set.
excepted(subject, id, sections) if {
	some section, prefix in sections
	some exception in holder(subject).annotations[section].policy_exceptions
	exception in {id, trim_prefix(id, prefix)}
} else := false

holder(subject) := input.registry.definitions.component.self if {
	subject.kind == "component"
} else := input.registry.definitions[subject.kind][subject.name]

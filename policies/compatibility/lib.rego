package semgate.lib.compatibility

import data.semgate.lib.change as changes
import data.semgate.lib.classes
import data.semgate.lib.definition
import data.semgate.lib.fixes
import data.semgate.lib.remedies
import data.semgate.lib.stability

# Most changes are additions or new wording, and no rule needs to look at those twice.
meaningful := [change | some change in input.changes; not classes.editorial(change)]

removed := [change | some change in meaningful; change.action == "removed"]

in_stable := [change | some change in meaningful; definition.stable(changes.old_definition(change))]

promised := [change | some change in in_stable; changes.was_stable(change)]

# The changes to how the stable definitions of a kind carry their attributes.
uses(kind) := [change | some change in in_stable; change.subject.kind == kind; changes.is_use(change)]

gone := [change |
	some change in removed
	changes.is_whole(change)
	not input.registry.definitions[change.subject.kind][change.subject.name]
]

# The signal that the definition was a refinement of. A span has no name on the wire, so it refines what it extends.
refined(change) := input.baseline.provenance.span[change.path[1]].extends if {
	change.subject.kind == "span"
} else := changes.old(change).refines

removal(change, message) := fixes.offered(changes.finding(change, message, help, {}), [remedies.restored(change) | true]) if {
	help := "Keep it and mark it `deprecated`, with `renamed_to` if something replaces it."
}

removals(kind) := {removal(change, sprintf("%s was removed.", [definition.title(change.subject)])) |
	some change in gone
	change.subject.kind == kind
	not refined(change)
}

own_field(kind, field) := [change |
	some change in promised
	[change.subject.kind, change.field] == [kind, field]
	changes.is_whole(change)
]

keep_stable := "Keep `stability: stable`. To retire it, mark it `deprecated`."

lost_stability(kind) := {fixes.offered(finding, [remedies.reverted(change) | true]) |
	some change in own_field(kind, "stability")
	current := object.get(change, "after", "unstated")
	message := sprintf("%s went from stable to %s.", [definition.title(change.subject), current])
	finding := changes.finding(change, message, keep_stable, {"previous": "stable", "current": current})
}

changed_field(kind, field) := {fixes.offered(finding, [remedies.reverted(change) | true]) |
	some change in own_field(kind, field)
	[previous, current] := [changes.shown(change, "before"), changes.shown(change, "after")]
	message := about(change, sprintf("changed %s from %s to %s", [trim_prefix(field, "span_"), previous, current]))
	help := sprintf("Keep %s, or add a new %s and deprecate this one.", [previous, kind])
	finding := changes.finding(change, message, help, changes.values(change))
}

about(change, happening) := sprintf("Stable %s %s.", [definition.label(change.subject), happening])

objection(change, happening, help) := changes.finding(change, about(change, happening), help, {})

dropped(change) := object.union(
	objection(
		change, sprintf("lost the attribute `%s`", [change.attribute]),
		"Keep the reference. To retire the attribute, mark it `deprecated`.",
	),
	fixes.offered(with_its_definition(change.attribute), [remedies.referenced_again(change) | true]),
)

with_its_definition(name) := {"cause": sprintf("attribute %s removed", [name]), "consequence": true} if {
	not input.registry.definitions.attribute[name]
	not input.baseline.provenance.attribute[name].source
} else := {}

dropped_attributes(kind) := {dropped(change) |
	some change in uses(kind)
	change.action == "removed"
	changes.was_stable(change)
}

# The attributes that are now sent by default, and were not.
gained(kind) := [change | some change in uses(kind); was_off(change); not definition.opt_in(changes.new(change))]

was_off(change) if change.action == "added"

was_off(change) if [change.field, change.before] == ["requirement_level", "opt_in"]

gain(change) := sprintf("gained the %s attribute `%s`", [level(changes.new(change)), change.attribute])

added_attributes(kind) := {fixes.offered(finding, [remedies.leveled(change, "opt_in") | true]) |
	some change in gained(kind)
	help := "Set `requirement_level: opt_in` on this reference."
	finding := changes.finding(change, about(change, gain(change)), help, object.filter(changes.new(change), ["requirement_level"]))
}

harmless_gains(kind) := {object.union(finding, {"class": "compatible"}) | some finding in added_attributes(kind)}

weakened_attributes(kind) := {fixes.offered(objection(change, happening, help), [remedies.leveled(change, change.before) | true]) |
	some change in uses(kind)
	[happening, help] := weakening(change)
}

weakening(change) := [happening, sprintf("Keep it %s.", [level(old)])] if {
	change.field == "requirement_level"
	definition.firmness[change.after] < definition.firmness[change.before]
	old := changes.old(change)
	true in {change.after == "opt_in", definition.stability(old) == "stable"}
	happening := sprintf("made the %s attribute `%s` %s", [level(old), change.attribute, level(changes.new(change))])
}

weakening(change) := [happening, sprintf("Keep `%s: %v` for it.", [change.field, change.before])] if {
	change.field in {"type", "stability"}
	definition.stable(changes.old(change))
	happening := sprintf("changed the %s of `%s` from %s to %s", [
		change.field, change.attribute,
		changes.shown(change, "before"), changes.shown(change, "after"),
	])
}

level(part) := replace(replace(part.requirement_level, "opt_in", "opt-in"), "_", " ")

# The fields that say what a value on the wire means.
meaning_fields := {"type", "unit", "instrument", "span_kind"}

new_values[change.subject.name] contains change.id if {
	some change in meaningful
	[change.subject.kind, change.field] == ["attribute", "value"]
}

# An enum is sent as the type of its values, so to change those to another type is to change the attribute's.
retyped_enums := [object.union(object.remove(change, ["member"]), retyping) |
	some change in meaningful
	change.id == min(new_values[change.subject.name])
	before := stability.value_type(changes.old_definition(change))
	after := stability.value_type(changes.new_definition(change))
	before != after
	retyping := {"path": array.slice(change.path, 0, 2), "field": "type", "before": before, "after": after}
]

with_retyped_enums := array.concat(meaningful, retyped_enums)

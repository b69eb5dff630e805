# The changes that are known to be harmless. A rule that objects to one overrules this table, and a change to something
# stable that is neither here nor objected to is reported as unclassed.
package semgate.lib.classes

import data.semgate.lib.change as changes
import data.semgate.lib.definition

of(change) := "editorial" if {
	editorial(change)
} else := "compatible" if {
	compatible(change)
}

gravest(given) := [class | some class in ["breaking", "compatible", "editorial"]; class in given][0]

editorial(change) if change.field in {"brief", "note", "examples", "condition", "display_name", "tag"}

editorial(change) if change.field in {"embedding", "migration_guide", "revision_history"}

# A `groups` file lets any signal have these, but they say nothing of the telemetry of another kind.
editorial(change) if {
	home := {"unit": "metric", "instrument": "metric", "span_kind": "span"}[change.field]
	not change.subject.kind in {home, "group"}
}

# The id of a body is not sent.
editorial(change) if [array.slice(change.path, 2, 4), change.field] == [["body"], "name"]

editorial(change) if {
	change.field in {"deprecated", "span_name"}
	object.remove(change.before, ["note"]) == object.remove(change.after, ["note"])
}

editorial(change) if {
	change.field == "annotations"
	read_annotations(object.get(change, "before", {})) == read_annotations(object.get(change, "after", {}))
}

# Those that the rules, the resolver, the built-in templates or a public edition act on.
read_annotations(annotations) := {[path, value] |
	some path in [
		["dependency_resolution", "exclude"], ["private"], ["visibility"],
		["code_generation", "exclude"], ["code_generation", "metric_value_type"],
	]
	value := object.get(annotations, path, false)
	value != false
} | {[[section], exception] |
	some section, settings in annotations
	some exception in settings.policy_exceptions
}

compatible(change) if change.action == "added"

# It was the second definition of its name, and the signals that carried it show what changes for them.
compatible(change) if {
	change.action == "removed"
	changes.is_whole(change)
	input.registry.definitions[change.subject.kind][change.subject.name]
}

compatible(change) if change.subject.kind == "namespace"

compatible(change) if not changes.was_stable(change)

compatible(change) if change.field in {"deprecated", "annotations", "namespace"}

# The component's name is not sent; that of its scope is.
compatible(change) if [change.subject.kind, change.field] == ["component", "name"]

# A promise is made where there was none.
compatible(change) if {
	change.field in {"stability", "sampling_relevant", "value", "events", "any_of"}
	not "before" in object.keys(change)
}

compatible(change) if {
	change.field == "span_name"
	not change.before.templates
}

compatible(change) if {
	change.field in {"events", "any_of"}
	every item in change.before {
		item in change.after
	}
}

compatible(change) if {
	change.field == "entity_associations"
	count(lost_associations(change)) == 0
}

compatible(change) if {
	change.field == "requirement_level"
	definition.firmness[change.after] > definition.firmness[change.before]
}

# A signal's attribute that is not stable promises only that it is sent by default.
compatible(change) if {
	changes.is_use(change)
	change.field in {"requirement_level", "stability", "type"}
	not definition.stable(changes.old(change))
}

# The entities that a signal no longer names, and the lists of entities that it no longer needs together.
lost_associations(change) := {[name] | some name in (entities(before) - entities(after))} | {sort(together) |
	some together in conjunctions(before)
	together - entities(after) == set()
	count([1 | some kept in conjunctions(after); together - kept == set()]) == 0
} if {
	before := object.get(change, "before", [])
	after := object.get(change, "after", [])
}

entities(associations) := definition.entity_names(associations)

conjunctions(associations) := {entities(node.all_of) | walk(associations, [_, node])}

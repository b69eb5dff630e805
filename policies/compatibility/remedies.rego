# The fixes that the rules on compatibility offer. Each function is undefined where it has none.
package semgate.lib.remedies

import data.semgate.lib.change as changes
import data.semgate.lib.definition
import data.semgate.lib.fixes

# What a dependency took away cannot be put back here.
is_own(kind, name) if not input.baseline.provenance[kind][name].source

place(change) := object.union(change.subject, {key: change[key] | some key in ["member", "attribute"]})

# What was deprecated already comes back as it was.
retirement(at, old) := {"op": "restore", "at": at} if {
	old.deprecated
} else := {"op": "restore", "at": at, "with": {"deprecated": {"reason": "obsoleted", "note": "No longer in use."}}}

restored(change) := fixes.answer(title, [retirement(place(change), changes.old(change))]) if {
	is_own(change.path[0], change.path[1])
	change.subject.kind in {"attribute", "metric", "span", "event", "entity", "attribute_group"}
	not is_reference(change)
	not changes.in_body(change)
	title := sprintf("Bring back %s, deprecated", [changes.label(change)])
}

# A member that a reference added is no reference itself.
is_reference(change) if {
	change.attribute
	not change.member
}

# A reference that went with its attribute comes back with it. To drop the reference alone may have been meant.
referenced_again(change) := fixes.answer(reference_title(change), [attribute, reference]) if {
	is_own(change.path[0], change.path[1])
	is_own("attribute", change.attribute)
	not input.registry.definitions.attribute[change.attribute]
	attribute := retirement({"kind": "attribute", "name": change.attribute}, input.baseline.definitions.attribute[change.attribute])
	reference := {"op": "restore", "at": place(change)}
} else := fixes.choice(reference_title(change), [{"op": "restore", "at": place(change)}]) if {
	is_own(change.path[0], change.path[1])
	change.subject.kind != "component"
}

reference_title(change) := sprintf("Give `%s` back to %s", [change.attribute, definition.label(change.subject)])

# The members of an enum are not in the change.
reverted(change) := fixes.choice(title, [fixes.put(change.field, change.before)]) if {
	is_own(change.path[0], change.path[1])
	[change.field, change.before] != ["type", "enum"]
	title := sprintf("Change the %s back to `%v`", [trim_prefix(change.field, "span_"), change.before])
}

# The edit is made on the signal, so the others that share the reference stay as they are.
leveled(change, level) := fixes.choice(title, [object.union(fixes.put("requirement_level", level), {"at": place(change)})]) if {
	is_own(change.path[0], change.path[1])
	level in {"required", "recommended", "opt_in"}
	title := sprintf("Make `%s` %s on %s", [change.attribute, replace(level, "_", "-"), definition.label(change.subject)])
}

# What every rule needs to know about one change.
package semgate.lib.change

import data.semgate.lib.definition

# The definition that the change is about, as it was and as it is.
old_definition(change) := input.baseline.definitions[change.path[0]][change.path[1]]

new_definition(change) := input.registry.definitions[change.path[0]][change.path[1]]

# What the path leads to: the definition, or a member, a body field or an attribute of it.
old(change) := part(input.baseline, change)

new(change) := part(input.registry, change)

part(document, change) := object.get(document.definitions, change.path, false) if {
	not change.attribute
} else := carried(document, change).members[change.member] if {
	change.member
} else := carried(document, change)

carried(document, change) := definition.carried(document, change.attribute, use) if {
	steps := count(change.path) - (2 * count([1 | change.member]))
	use := object.get(document.definitions, array.slice(change.path, 0, steps), false)
	use != false
}

is_whole(change) if count(change.path) == 2

# About how a signal carries an attribute, and not about a member of it.
is_use(change) if {
	change.attribute
	not change.member
}

in_body(change) if change.path[2] == "body"

# Whether the baseline made a promise about it. A part of something stable is stable unless it says otherwise.
was_stable(change) if {
	definition.stable(old_definition(change))
	not on_trial(change)
}

on_trial(change) if {
	change.action != "added"
	not is_use(change)
	not in_body(change)
	old(change).stability != "stable"
}

on_trial(change) if {
	change.action != "added"
	in_body(change)
	stated := stabilities_to(change)
	stated[count(stated) - 1] != "stable"
	not takes_stable_field(change)
}

on_trial(change) if {
	change.action != "added"
	attribute := carried(input.baseline, change)
	definition.opt_in(attribute)
	not definition.stable(attribute)
}

# What the body, and each part on the way into it, says of its stability.
stabilities_to(change) := [stability |
	some depth in numbers.range(3, count(change.path))
	depth % 2 == 1
	stability := object.get(input.baseline.definitions, array.slice(change.path, 0, depth), {}).stability
]

# A map that goes, or becomes something else, takes its fields with it.
takes_stable_field(change) if {
	object.get(change, "field", "type") == "type"
	walk(old(change), [path, "stable"])
	[path[count(path) - 3], path[count(path) - 1]] == ["fields", "stability"]
}

# Such as "member `card` of attribute `shop.method`" or "body field `order.id` of event `shop.paid`".
label(change) := concat(" of ", array.concat(part_labels(change), [definition.label(change.subject)]))

part_labels(change) := array.concat(
	array.concat([sprintf("member `%s`", [change.member]) | true], [sprintf("attribute `%s`", [change.attribute]) | true]),
	[holder_label(change) | true],
)

holder_label(change) := sprintf("body field `%s`", [body_field(change)]) if {
	in_body(change)
	change.path[3] == "fields"
} else := sprintf("the %s", [change.path[2]]) if {
	change.path[2] in {"body", "resource"}
} else := sprintf("scope `%s`", [change.path[3]]) if {
	change.path[2] == "scopes"
}

body_field(change) := concat(".", [key | some at, key in change.path; at % 2 == 0; at > 2; change.path[at - 1] == "fields"])

# A value for a message.
shown(change, side) := sprintf("`%v`", [change[side]]) if {
	true
} else := "none"

# The finding that makes a change breaking. Waivers read the member and the attribute from its context.
finding(change, message, help, context) := {
	"change": change.id,
	"subject": change.subject,
	"message": message,
	"help": help,
	"context": object.union(named_parts(change), context),
}

named_parts(change) := {key: change[name] | some name, key in {"member": "member_id", "attribute": "attribute_key"}}

values(change) := {key: change[side] | some side, key in {"before": "previous", "after": "current"}}

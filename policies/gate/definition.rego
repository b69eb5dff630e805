# What every set needs to know about one definition of the normalized document.
package semgate.lib.definition

# The registry's definitions of a kind, without the attributes of dependencies that it only refers to.
own(kind) := own_attributes if {
	kind == "attribute"
} else := input.registry.definitions[kind]

own_attributes := [attribute |
	some key, attribute in input.registry.definitions.attribute
	not input.registry.provenance.attribute[key].borrowed
]

# The references that say more than how their signal carries the attribute.
overrides := [[holder, name, use] |
	some kind in ["metric", "span", "event", "entity", "attribute_group"]
	some holder in input.registry.definitions[kind]
	some name, use in holder.attributes
	count(use) > 1
	count(object.remove(use, ["requirement_level", "role", "sampling_relevant"])) > 0
]

# An attribute as a signal carries it: its definition, with what the reference says in its place.
carried(document, name, use) := object.union(object.remove(document.definitions.attribute[name], use), use)

# One field of that, for rules that look at every reference.
carried_field(name, use, field) := use[field] if {
	true
} else := input.registry.definitions.attribute[name][field]

entity_names(associations) := {node | walk(associations, [_, node]); is_string(node)}

firmness := {"opt_in": 0, "recommended": 1, "conditionally_required": 2, "required": 3}

subject(definition) := {"kind": definition.kind, "name": definition.name}

noun(definition) := replace(definition.kind, "_", " ")

# Such as "metric `shop.orders`".
label(definition) := concat("", [noun(definition), " `", definition.name, "`"])

# The label at the start of a sentence.
title(definition) := capitalized(label(definition))

capitalized(text) := concat("", [upper(substring(text, 0, 1)), substring(text, 1, -1)])

stable(definition) if definition.stability == "stable"

stability(definition) := object.get(definition, "stability", "unstated")

opt_in(attribute) if attribute.requirement_level == "opt_in"

# Such as "`a`, `b`, `c` and 2 more".
listed(names) := concat("", ["`", concat("`, `", array.slice(sort(names), 0, 3)), "`", more(count(names) - 3)])

more(rest) := sprintf(" and %d more", [rest]) if {
	rest > 0
} else := ""

package semgate.lib.naming

import data.semgate.lib.definition

default_pattern := `^[a-z][a-z0-9]*([._][a-z0-9]+)*$`

pattern := object.get(input, ["parameters", "name_pattern"], default_pattern)

pattern_help := "Use lowercase letters and digits, joined by single `.` or `_`, and start with a letter." if {
	pattern == default_pattern
} else := sprintf("Choose a name that matches `%s`.", [pattern])

malformed(definitions) := {finding |
	some named in definitions
	not regex.match(pattern, named.name)
	finding := {
		"message": sprintf("The name of %s does not match the name pattern.", [definition.label(named)]),
		"help": pattern_help,
		"context": {"pattern": pattern},
		"subject": definition.subject(named),
		"place": {"field": "name"},
	}
}

constant(name) := replace(name, ".", "_")

generated(named) if not named.annotations.code_generation.exclude

by_constant[kind][constant(named.name)] contains named.name if {
	some kind in ["attribute", "metric", "span", "event", "entity"]
	some named in definition.own(kind)
	generated(named)
}

constant_collisions(kind) := {finding |
	# Counting spares nearly every registry the index.
	constants := [constant(named.name) | some named in definition.own(kind); generated(named)]
	count({one | some one in constants}) < count(constants)
	some names in by_constant[kind]
	count(names) > 1
	some name in names
	subject := {"kind": kind, "name": name}
	others := names - {name}
	finding := {
		"message": sprintf("%s would generate the same constant as %s.", [definition.title(subject), definition.listed(others)]),
		"help": "Rename one, or give it the annotation `code_generation: {exclude: true}`.",
		"context": {"constant_name": constant(name), "colliding_names": sort(others)},
		"subject": subject,
		"cause": sprintf("%s %s constant", [kind, constant(name)]),
		"consequence": name != max(names),
		"place": {"field": "name"},
	}
}

namespace_collisions(kind) := {finding |
	some use in input.index.namespaces[kind]
	outer := input.registry.definitions[kind][use.namespace]
	not outer.refines
	not outer.deprecated
	names := {inner.name | some key in use.members; inner := input.registry.definitions[kind][key]; claims_namespace(inner)}
	count(names) > 0
	finding := {
		"message": sprintf("%s is also the namespace of %s.", [definition.title(outer), definition.listed(names)]),
		"help": sprintf("Move it into the namespace, under a name such as `%s.value`.", [outer.name]),
		"context": {"colliding_names": sort(names)},
		"subject": definition.subject(outer),
		"place": {"field": "name"},
	}
}

# The id of a refinement is not sent. Either side of a collision may hold the exception.
claims_namespace(member) if {
	not member.deprecated
	not member.refines
	exceptions := {name | some name in member.annotations.naming_conventions.policy_exceptions}
	rule := concat("", [member.kind, "_namespace_collision"])
	exceptions & {rule, concat("", ["naming_convention_", rule])} == set()
}

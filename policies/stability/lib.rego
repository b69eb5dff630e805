package semgate.lib.stability

import data.semgate.lib.definition

rank := {"experimental": 1, "development": 1, "alpha": 2, "beta": 3, "release_candidate": 4, "stable": 5}

on_less_stable_attributes(kind) := {object.union_n([finding, cause(name, use), inherited(signal, name)]) |
	some signal in input.registry.definitions[kind]
	rank[signal.stability] > 1
	some name, use in signal.attributes
	stability := definition.carried_field(name, use, "stability")
	rank[stability] < rank[signal.stability]
	not definition.opt_in(use)
	finding := {
		"message": sprintf("%s is %s, but its attribute `%s` is only %s.", [definition.title(signal), signal.stability, name, stability]),
		"help": sprintf("Make the attribute %s, or set `requirement_level: opt_in` on this reference.", [signal.stability]),
		"context": {"attribute_key": name, "attribute_stability": stability, "signal_stability": signal.stability},
		"subject": definition.subject(signal),
		"place": {"attribute": name},
	}
}

cause(name, use) := {"cause": sprintf("attribute %s stability", [name]), "consequence": true} if {
	not use.stability
} else := {}

# Earlier releases did not judge a refinement apart, so what excuses its signal excuses what it inherits from there.
inherited(signal, name) := {"formerly": [{"subject": {"kind": signal.kind, "name": above}} | some above in ancestors]} if {
	true in {signal.kind == "span", "refines" in object.keys(signal)}
	parent := input.registry.provenance[signal.kind][signal.name].extends
	input.registry.definitions[signal.kind][parent].attributes[name] == signal.attributes[name]
	ancestors := graph.reachable(parents[signal.kind], {parent}) | {parent}
} else := {}

parents[kind][key] := [input.registry.provenance[kind][key].extends | true] if {
	some kind in ["metric", "span", "event", "entity"]
	some key, _ in input.registry.definitions[kind]
}

# What a name means in the registry or in its dependencies. Weaver's name for a signal will do too.
candidates(kind, name) := array.concat(
	[input.registry.definitions[kind][key] | some key in ({name} | object.get(by_v2_name, [[kind, name]], set()))],
	object.get(input, ["offered", kind, name], []),
)

by_v2_name[[kind, provenance.v2_name]] contains key if {
	some kind in ["metric", "span", "event", "entity"]
	some key, provenance in input.registry.provenance[kind]
}

# What a rename has to keep. An enum counts as the type of its values.
meaning(named) := {"type": value_type(named)} if {
	named.kind == "attribute"
} else := object.filter(named, ["unit", "instrument"])

value_type(attribute) := attribute.type if {
	attribute.type != "enum"
} else := "double" if {
	"double" in member_types(attribute.members)
} else := min(member_types(attribute.members))

member_types(members) := {type_of(member.value) | some member in members}

type_of(value) := type_name(value) if {
	not is_number(value)
} else := "double" if {
	value != round(value)
} else := "int"

rename_cause(renamed) := sprintf("%s %s deprecated", [renamed.kind, renamed.name])

# Why none of the candidates can take over. Undefined when one can.
dead_end(successors) := "is not defined" if {
	count(successors) == 0
} else := "is deprecated too" if {
	every successor in successors {
		successor.deprecated
	}
}

renamed_to_nothing(kind) := {finding |
	some renamed in definition.own(kind)
	target := renamed.deprecated.renamed_to
	fault := dead_end(candidates(kind, target))
	not inherits_deprecation(renamed)
	finding := {
		"message": sprintf("%s is renamed to `%s`, which %s.", [definition.title(renamed), target, fault]),
		"help": sprintf("Name the %s that is in use today, or give `reason: obsoleted`.", [definition.noun(renamed)]),
		"context": {"renamed_to": target},
		"subject": definition.subject(renamed),
		"place": {"field": "deprecated.renamed_to"},
	}
}

inherits_deprecation(renamed) if {
	parent := input.registry.provenance[renamed.kind][renamed.name].extends
	input.registry.definitions[renamed.kind][parent].deprecated == renamed.deprecated
}

# Whether the resource of a signal is one of the entities that its definition is associated with.
package semgate.advice.associations

import data.semgate.advice.lib

resource := object.get(input, ["resource", "attributes"], {})

parts := data.associations[input.match.kind][input.match.name] if is_checked

is_checked if input.sample.metric

is_checked if input.sample.log

is_checked if {
	input.sample.span
	input.resource
	input.match.by != "attributes"
}

lacks_required(entity) if {
	some attribute, use in data.definitions.entity[entity].attributes
	use.requirement_level == "required"
	not is_on_resource(attribute)
}

is_on_resource(attribute) if attribute in object.keys(resource)

is_on_resource(attribute) if {
	not data.options.classic
	lib.carries(resource, attribute)
}

is_open(wire) if lacks_required(wire.entity)

satisfied(circuit) if {
	closed := [wire | some wire in circuit; not is_open(wire)]
	next := {from: [wire.to | some wire in closed; wire.from == from] | some leaving in circuit; from := leaving.from}
	"end" in graph.reachable(object.union(next, {"end": []}), {"start"})
}

# An alternative that the resource does not satisfy is not the one that was meant, so nothing inside it is reported.
in_force[index] := part if {
	some index, part in parts
	every circuit in part.within {
		satisfied(circuit)
	}
}

# `wording` says how strongly the entity asks for the attribute. `part` keeps apart two mentions of one entity.
lacking(level, wording) := {finding |
	some index, part in in_force
	some attribute, use in data.definitions.entity[part.entity].attributes
	use.requirement_level == level
	not is_on_resource(attribute)
	finding := {
		"part": index,
		"subject": {"kind": "entity", "name": part.entity},
		"context": {"attribute_key": attribute, "entity_type": part.entity},
		"message": $"The resource lacks `{attribute}`, {wording} attribute of the entity `{part.entity}`.",
	}
}

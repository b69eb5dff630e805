# The attributes that a piece should carry and does not.
package semgate.advice.presence

import data.semgate.advice.component
import data.semgate.advice.lib

overlooked if {
	data.options.classic
	input.sample.data_point.type == "exponential_histogram_data_point"
}

# Most attributes of a span depend on conditions, so one that no matcher names is asked only for the required ones.
is_enforced(level) if level == "required"

is_enforced(_) if not input.sample.span

is_enforced(_) if input.match.by == "matcher"

expected contains {"name": name, "level": use.requirement_level, "of": lib.signal_words, "subject": lib.signal_subject} if {
	lib.carried
	not overlooked
	not input.match.rivals
	some name, use in lib.signal.attributes
	is_enforced(use.requirement_level)
}

# A span that fits several operations of one system, as `queue.declare` does, may be none of them. It is held only to
# what the definitions without a system require too.
expected contains {"name": name, "level": "required", "of": of, "subject": lib.signal_subject} if {
	lib.carried
	span := data.spans[input.match.name]
	candidates := sort(array.concat([span.name], input.match.rivals))
	some name in span.required
	some general in data.spans
	is_general(general, span)
	name in general.required
	of := $"span fits {count(candidates)} definitions equally well ({lib.listing(candidates)}), and in each"
}

is_general(general, span) if {
	count(general.must) == 0
	split(general.name, ".")[0] == split(span.name, ".")[0]
} else if {
	general.name == span.name
	not span.has_systems
}

# Where two list an attribute, the first decides.
expected contains {"name": name, "level": use.requirement_level, "of": of, "subject": subject} if {
	lib.carried
	some index, id in input.match.strict_groups
	some name, use in data.definitions.attribute_group[id].attributes
	not lib.signal.attributes[name]
	every earlier in array.slice(input.match.strict_groups, 0, index) {
		not data.definitions.attribute_group[earlier].attributes[name]
	}
	of := $"sample, which must follow the attribute group `{id}`,"
	subject := {"kind": "attribute_group", "name": id}
}

expected contains {"name": name, "level": use.requirement_level, "of": holder.words, "subject": holder.subject} if {
	not data.options.as_weaver
	holder := component.holder
	some name, use in holder.attributes
}

absent := {each | some each in expected; not lib.carries(lib.carried, each.name)}

# `wording` says how strongly the registry asks for the attribute.
lacking(level, wording) := {finding |
	some each in absent
	each.level == level
	finding := {
		"subject": each.subject,
		"context": {"attribute_key": each.name},
		"message": $"The {each.of} lacks the {wording} attribute `{each.name}`.",
	}
}

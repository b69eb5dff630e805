# Telemetry does not say which definition a span follows, so this works it out; docs/live-matching.md gives the steps.
# `input` has the span's `kind`, its `name` if a definition gives that name, the `words` of its name that any
# definition's has, the `attributes` that the registry knows, the number of `unknown` ones, and the `families` of
# systems in whose namespaces any of them lie.
package semgate.advice.span_match

import data.semgate.advice.lib

match := {"kind": "span", "name": name, "by": "name"} if {
	name := data.spans_named[concat(" ", [input.kind, input.name])]
} else := {"kind": "span"} if {
	has_better_reading
} else := {"kind": "span", "name": chosen, "by": "attributes", "rivals": sort(rivals)} if {
	count(rivals) > 0
} else := {"kind": "span", "name": chosen, "by": "attributes"} if {
	chosen
} else := {"kind": "span"}

carried := object.keys(input.attributes)

agreeing(values) := count([key | some key, value in values; input.attributes[key] == value])

differing(values) := count([key | some key, value in values; input.attributes[key] != value])

candidates contains name if {
	some key in carried
	some name in data.spans_mentioning[key]
}

candidates contains name if some name in data.spans_of_families

# How the span fits each candidate of its kind that none of its values rules out.
fits[name] := {
	"listed": {key | some key in carried; data.definitions.span[name].attributes[key]},
	"lacking": {key | some key in array.concat(span.required, span.implied); not lib.carries(input.attributes, key)},
	"agreements": agreeing(span.must) + agreeing(span.should),
	"doubts": differing(span.should),
	"words": count([word | some word in input.words; span.words[word]]),
	"unconfirmed": count(span.must) - agreeing(span.must),
} if {
	some name in candidates
	span := data.spans[name]
	span.kind == input.kind
	differing(span.must) == 0
}

# Attributes such as `thread.id`, which no span lists, may be on any span and say nothing about it.
size := input.unknown + count([key | some key in carried; is_telling(key)])

is_telling(key) if data.span_attributes[key]

is_telling(key) if data.definitions.attribute[key].deprecated

plausible := {name | some name, fit in fits; is_plausible(data.spans[name], fit)}

is_plausible(span, _) if agreeing(span.must) > 0

is_plausible(span, fit) if {
	count([key | some key in fit.listed; span.marks[key]]) >= max([1, span.marks_needed])
	is_convincing(span, fit)
}

is_plausible(_, fit) if {
	fit.agreements > 0
	2 * count(fit.listed) >= size
}

# The one attribute that it lacks may have been its only mark.
is_plausible(span, fit) if {
	count(fit.lacking) == 1
	required := count([key | some key in span.required; key in fit.listed])
	required >= 2
	count(fit.listed) * min([2, required - 1]) >= size
}

# The namespace of a family of systems, such as `db`, is a mark even with a name that is outdated or unknown.
is_plausible(span, _) if {
	span.has_systems
	count(span.must) == 0
	split(span.name, ".")[0] in input.families
}

# Otherwise, one shared attribute on a span that is foreign in all else is no match.
is_convincing(span, _) if span.has_systems

is_convincing(_, fit) if 2 * count(fit.listed) >= size

is_convincing(span, fit) if 2 * count([key | some key in span.required; key in fit.listed]) > count(span.required)

# Values count first, then attributes, then the name. Only values decide among definitions that they put in doubt.
rank(fit) := [0, fit.agreements, count(fit.listed), fit.words] if {
	fit.doubts == 0
} else := [-1 * fit.doubts, fit.agreements, 0, 0]

best := {name | some name in plausible; rank(fits[name]) == top} if {
	top := max([rank(fits[name]) | some name in plausible])
}

most_general(names) := min([key |
	some name in names
	key := [count(fits[name].lacking), fits[name].unconfirmed, count(data.spans[name].implied), data.spans[name].size, name]
])[4]

# Of several that fit equally well, the span is blamed only for what it lacks in all.
winner := name if {
	name := most_general(best)
	every other in best {
		fits[name].lacking & fits[other].lacking == fits[name].lacking
	}
}

# A span that does not name its system follows the general definition, which requires that.
chosen := general if {
	general := most_general({name |
		some key in data.spans[winner].implied
		not key in carried
		some name, fit in fits
		key in data.spans[name].required
		fit.doubts == 0
		is_related(name)
	})
} else := winner

is_related(name) if name in plausible

is_related(name) if split(name, ".")[0] == split(winner, ".")[0]

rivals := {name |
	some name in (best - {winner, chosen})
	fits[name].unconfirmed == 0
	count(data.spans[name].implied) <= count(data.spans[chosen].implied)
	not only_adds_to(name, chosen)
}

only_adds_to(special, general) if {
	data.spans[special].size > data.spans[general].size
	data.spans[special].should == data.spans[general].should
	every key, _ in data.definitions.span[general].attributes {
		data.definitions.span[special].attributes[key]
	}
}

# A span that satisfies one definition is not taken for another that lists less of it, nor blamed by one that lists
# no more.
has_better_reading if {
	some fit in fits
	count(fit.lacking) == 0
	count(fit.listed) > 0
	fit.doubts <= fits[winner].doubts
	fit.agreements >= fits[winner].agreements
	count(fit.listed) + min([1, count(fits[winner].lacking)]) > count(fits[winner].listed)
}

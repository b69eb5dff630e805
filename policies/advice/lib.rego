# `input` is one piece of telemetry under `sample`, and what it is compared with under `match`; docs/live-rules.md
# describes it. `data.definitions` is from the normalized document, and the indexes are from preprocessors/advice.jq.
package semgate.advice.lib

attribute := input.sample.attribute

# The attributes on the piece, by name.
carried := [piece.attributes | some piece in input.sample][0]

# The definition of the span, metric or event that the piece is or lies in.
signal := data.definitions[input.match.kind][input.match.name]

signal_subject := {"kind": input.match.kind, "name": input.match.name}

signal_words := $"{input.match.kind} `{input.match.name}`" if signal

# How the signal and then each of the matched groups use their attributes.
uses := array.concat(
	[definition.attributes | definition := signal],
	[data.definitions.attribute_group[id].attributes | some id in input.match.groups],
)

listed := {name | some table in uses; some name, _ in table}

is_listed(name) if {
	name in listed
} else if {
	count(listed) > 0
	template_of(name) in listed
}

is_instance(name, template) if startswith(name, concat("", [template, "."]))

# Weaver 0.25.1 takes `shop.tags` for an instance of the template `shop.tag`.
is_instance(name, template) if {
	data.options.classic
	startswith(name, template)
}

# The longest. `startswith` spares nearly every template the slower call.
template_of(name) := [template |
	some template in data.templates
	startswith(name, template)
	is_instance(name, template)
][0]

under_template(name) if {
	some template, _ in data.names.templates_set
	startswith(name, template)
	is_instance(name, template)
}

# An attribute's own definition, or else that of the longest template of which it is an instance.
definition_of(name) := definition if {
	definition := data.definitions.attribute[name]
	definition.name == name
	not is_template(definition)
} else := data.definitions.attribute[template_of(name)]

is_template(definition) if startswith(definition.type, "template[")

attribute_definition := definition_of(attribute.name) if is_searched(attribute.name)

is_searched(name) if {
	not data.options.search_all_attributes == false
} else if {
	is_listed(name)
}

# The piece itself, if it has a definition. `key` names a piece of its kind in a finding's context.
defined := {"noun": "Attribute", "key": "attribute_key", "name": attribute.name, "definition": attribute_definition}

defined := {"noun": "Metric", "key": "metric_name", "name": signal.name, "definition": signal} if input.sample.metric

defined := {"noun": "Event", "key": "event_name", "name": signal.name, "definition": signal} if {
	input.match.kind == "event"
	not attribute
}

defined := {"noun": "Span", "key": "span_type", "name": signal.name, "definition": signal} if {
	input.sample.span
	input.match.by == "matcher"
}

defined_subject := signal_subject if not attribute

defined_subject := {"kind": "attribute", "name": attribute.name}

# No registry nests deeper than this, and the cost of a name grows with the square of its depth.
max_depth := 32

attribute_namespaces := [concat(".", array.slice(segments, 0, depth)) |
	segments := split(attribute.name, ".")
	some depth, _ in array.slice(segments, 0, max_depth)
	depth > 0
]

unknown_signal_help(kind, name) := help if {
	source := data.not_imported[kind][name]
	help := $"The dependency `{source}` defines it: list it under `imports`."
} else := "Define it in the registry, or stop sending it."

# Such as "`a`, `b` and 3 more".
listing(values) := concat("", ["`", concat("`, `", shown), "`", more]) if {
	shown := [$"{value}" | some value in array.slice(values, 0, 8)]
	more := ["", $" and {count(values) - 8} more"][to_number(count(values) > 8)]
}

carries(attributes, name) if name in object.keys(attributes)

carries(attributes, template) if {
	is_template(data.definitions.attribute[template])
	some name, _ in attributes
	is_instance(name, template)
}

# What is deprecated has to go, so its lesser faults are not worth a line. Weaver reports them all the same.
is_moot(definition) if {
	definition.deprecated
	not data.options.as_weaver
}

package semgate.lib.definition

# Every enum, with what a finding about one of its members needs. A reference may add members to those it inherits.
enums := array.concat(array.concat(attribute_enums, extended_enums), body_enums)

attribute_enums := [enum |
	some key, attribute in input.registry.definitions.attribute
	attribute.members
	not input.registry.provenance.attribute[key].borrowed
	enum := {
		"members": attribute.members, "label": label(attribute), "subject": subject(attribute),
		"context": {}, "place": {"within": {"kind": "attribute", "name": key}},
	}
]

extended_enums := [enum |
	some [holder, name, use] in overrides
	enum := {
		"members": use.members, "inherited": object.get(input.registry.definitions.attribute[name], "members", {}),
		"label": sprintf("`%s` on %s", [name, label(holder)]), "subject": subject(holder),
		"context": {"attribute_key": name}, "place": {"attribute": name},
	}
]

body_enums := [enum |
	some event in input.registry.definitions.event
	walk(event.body, [path, field])
	field.type == "enum"
	enum := {
		"members": field.members, "label": sprintf("body field `%s` of %s", [field.name, label(event)]),
		"subject": subject(event), "context": {"body_field": field.name}, "place": {"part": array.concat(["body"], path)},
	}
]

# The members of the enum that an attribute is defined as.
package semgate.advice.enums

import data.semgate.advice.lib

# A signal may add members to an enum that it refers to.
members := {member |
	definition := lib.attribute_definition
	some table in array.concat([definition], [uses[definition.name] | some uses in lib.uses])
	some member in table.members
}

values := sort({member.value | some member in members})

# The members that have the value which was sent.
sent := {member |
	some member in members
	member.value == lib.attribute.value
	type_name(member.value) == {"string": "string", "int": "number"}[lib.attribute.type]
}

# `error.type` lists only what to send when nothing is known, and so does any enum that is modelled on it.
is_open if lib.attribute.name == "error.type"

is_open if [member.value | some member in lib.attribute_definition.members] == ["_OTHER"]

members_help := $"Its members are {lib.listing(values)}."

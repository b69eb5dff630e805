# Which attribute of its signal was meant by one that the signal does not list.
package semgate.advice.meant

import data.semgate.advice.lib

words(name) := {word | some word in split(replace(name, "_", "."), ".")}

# `error.type` is on nearly every signal, and so is no evidence.
current := {name: definition |
	not lib.is_listed(lib.attribute.name)
	some name in (lib.listed - {"error.type"})
	definition := data.definitions.attribute[name]
	not definition.deprecated
}

# Those whose names have all the words of the one that was sent, as `cpu.logical_number` has for `cpu`.
longer := {name |
	sent := words(lib.attribute.name)
	some name, _ in current
	contains(name, max(sent))
	count(sent - words(name)) == 0
}

same_type := {name | some name in longer; lib.attribute.type == current[name].type}

is_required(name) if lib.signal.attributes[name].requirement_level == "required"

# A deprecated enum's value may be a member of the enum that took its place.
has_value(definition) if {
	some member in definition.members
	member.value == lib.attribute.value
}

only(names) := max(names) if count(names) == 1

attribute := name if {
	name := only({name | some name in longer; endswith(name, concat("", [".", lib.attribute.name]))})
} else := name if {
	name := only(same_type)
} else := name if {
	name := only({name | some name in same_type; is_required(name)})
} else := only({name | some name, definition in current; has_value(definition)})

help := $"Did you mean `{name}`, which the {lib.signal_words} lists?" if {
	name := attribute
	lib.signal.attributes[name]
} else := $"Did you mean `{name}`?" if {
	name := attribute
}

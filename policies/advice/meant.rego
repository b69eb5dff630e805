# Which attribute of its signal was meant by one that the signal does not list.
package semgate.advice.meant

import data.semgate.advice.lib

words(name) := split(replace(name, "_", "."), ".")

# `direction` shortens `disk.io.direction`, and `cpu` shortens `cpu.logical_number`.
shortens(short, long) if endswith(long, concat("", [".", short]))

shortens(short, long) if {
	not contains(short, ".")
	short in words(long)
}

takes_type(definition) if lib.attribute.type in {definition.type, null}

takes_type(definition) if {
	some member in definition.members
	type_name(member.value) == {"string": "string", "int": "number"}[lib.attribute.type]
}

# A deprecated attribute has a known value, which may be a member of the enum that took its place.
takes_value(definition) if {
	some member in definition.members
	member.value == lib.attribute.value
}

current := {name: definition |
	not lib.is_listed(lib.attribute.name)
	some name in lib.listed
	definition := data.definitions.attribute[name]
	not definition.deprecated
}

shortened := {name | some name, _ in current; shortens(lib.attribute.name, name)}

only(names) := max(names) if count(names) == 1

attribute := name if {
	name := only({name | some name in shortened; endswith(name, lib.attribute.name)})
} else := name if {
	name := only({name | some name in shortened; takes_type(current[name])})
} else := only({name | some name, definition in current; takes_value(definition)})

help := $"Did you mean `{name}`, which the {lib.signal_words} lists?" if {
	name := attribute
	lib.signal.attributes[name]
} else := $"Did you mean `{name}`?" if {
	name := attribute
}

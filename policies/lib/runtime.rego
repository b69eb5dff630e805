# Functions that the compiler of custom policies calls in place of what a policy wrote. See src/policy/lower/.
package semgate_runtime

untyped(value) := value

# The host ends the evaluation. `print` is the one channel to it that every runtime for OPA has.
fail(place, name, values) if {
	internal.print([{"failed"}, {place}, {name}, {values}])
	false
}

is_scalar(value) if {
	not is_array(value)
	not is_object(value)
	not is_set(value)
}

iterable(place, value) := value if {
	not is_scalar(value)
} else := null if fail(place, "iteration", [value])

data_at(collection, key) := value if {
	value := collection[key]
} else := collection[sprintf("%v", [key])] if {
	is_number(key)
	is_object(collection)
}

# `keyed` holds pairs of the keys that a comprehension visited and the value that it gave for them.
in_key_order(keyed) := [pair[1] | some pair in sort(keyed)]

is_member(value, collection) := value in collection if {
	not is_set(collection)
} else if {
	collection[value] == value
} else := false

prefix_lengths := [0, 2, 4, 6, 9, 12, 16, 22, 30, 40]

indexed_prefixes(text) := [substring(text, 0, length) | some length in prefix_lengths; length <= count(text)]

longest_indexed_prefix(text) := substring(text, 0, max([length | some length in prefix_lengths; length <= count(text)]))

# Each of `parts` is the set of an expression's values.
interpolate(parts) := concat("", [shown(part) | some part in parts])

shown(values) := sprintf("%v", [max(values)]) if {
	count(values) > 0
} else := "<undefined>"

# The fixes that turn legacy syntax into the current form. Each function is undefined where it has none.
package semgate.lib.respellings

import data.semgate.lib.fixes

remove(path) := {"op": "remove", "path": path}

rename(path, key) := {"op": "rename", "path": path, "to": key}

legacy(file, use) := fixes.respelling(sprintf("Replace `%s` with the current form", [use.syntax]), legacy_edits(file, use))

legacy_edits(file, use) := [fixes.put("type", use.meaning)] if {
	use.syntax == "number"
} else := [remove(["type", "allow_custom_values"])] if {
	use.syntax == "allow_custom_values"
} else := [object.union(fixes.put("file_format", "definition/2"), {"after": "version"}), remove(["version"])] if {
	[use.syntax, file.dialect] == ["version", 2]
} else := [rename(["required"], "requirement_level"), fixes.put("requirement_level", "required")] if {
	use.meaning == "required"
} else := [rename(["required", "conditional"], use.meaning), rename(["required"], "requirement_level")] if {
	use.meaning == "conditionally_required"
} else := [remove([use.syntax])] if {
	use.syntax in {"required", "version"}
}

full_names[attribute.group] contains {"op": "set", "path": ["attributes", attribute.index, "id"], "value": attribute.id} if {
	some attribute in input.attributes
}

# An `embed` takes its namespace from the prefix, so there the author has to choose the names.
without_prefix(position, group) := fixes.respelling("Write each name in full", edits) if {
	not group.embeds
	edits := array.concat(sort(object.get(full_names, position, set())), [prefix_edit(group)])
}

# An event without a name goes by its prefix.
prefix_edit(group) := rename(["prefix"], "name") if {
	group.type == "event"
	not group.name
} else := remove(["prefix"])

with_reason(keys) := [{"op": "nest", "path": ["deprecated"], "under": "note", "beside": keys}]

# A text that names a successor may still say more than a rename does, such as that the unit changed.
deprecation(item) := fixes.with_choices(
	fixes.respelling("Move the text to `note`", with_reason({"reason": "uncategorized"})),
	array.concat(renames(item), [{"title": "Mark it as obsoleted", "edits": with_reason({"reason": "obsoleted"})}]),
)

renames(item) := [{"title": sprintf("Mark it as renamed to `%s`", [name]), "edits": edits} |
	some index, name in split(item.deprecated_text, "`")
	index % 2 == 1

	# Not `regex.match`, whose engine would double the size of a bundle that every command loads.
	name != ""
	trim(lower(name), "abcdefghijklmnopqrstuvwxyz0123456789_.") == ""
	edits := with_reason({"reason": "renamed", "renamed_to": name})
]

one_example(attribute) := fixes.respelling("Make the values one example", [wrap | some _ in numbers.range(attribute.examples.depth, 1)]) if {
	wrap := {"op": "nest", "path": ["examples"]}
}

former_stability(item) := fixes.with_choices({"version": 1}, [{"title": title, "edits": edits} |
	some stability in ["development", "stable"]
	title := sprintf("Make it %s and deprecated", [stability])
	deprecation := object.union(fixes.put("deprecated", {"reason": "uncategorized", "note": "Deprecated."}), {"after": "stability"})
	edits := array.concat([fixes.put("stability", stability)], [deprecation | not item.deprecated])
])

span_kinds := fixes.with_choices({"version": 1}, [{"title": sprintf("Make it a `%s` span", [kind]), "edits": [edit]} |
	some kind in ["client", "server", "producer", "consumer", "internal"]
	edit := object.union(fixes.put("span_kind", kind), {"after": "type"})
])

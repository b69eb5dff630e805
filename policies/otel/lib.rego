package semgate.lib.otel

# The rules about groups are for `groups` files: definition/2 has the same order built in.
groups := [group | some group in input.written.groups; group.dialect == 1]

# The attributes that those groups define, and those that they refer to, each with its group.
definitions := with_group(input.written.attributes)

references := with_group(input.written.references)

with_group(entries) := [[input.written.groups[entry.group], entry] | some entry in entries; entry.dialect == 1]

in_catalogue(group) if startswith(group.id, "registry.")

catalogue := [group | some group in groups; in_catalogue(group)]

about_group(group, key, message, help) := {
	"message": message,
	"help": help,
	"context": {},
	"subject": {"kind": "group", "name": group.id},
	"place": {"at": group.at, "path": [key]},
}

about_entry(group, entry, key, message, help) := {
	"message": message,
	"help": help,
	"context": {"group_id": group.id},
	"subject": {"kind": "attribute", "name": entry.id},
	"place": {"at": entry.at, "path": [key]},
}

misnamed_groups(type, name_key) := {about_group(group, "id", message, sprintf("Call it `%s`.", [expected])) |
	some group in groups
	group.type == type
	expected := concat(".", [type, group[name_key]])
	group.id != expected
	message := sprintf("The group of %s `%s` has the id `%s`.", [type, group[name_key], group.id])
}

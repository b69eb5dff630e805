package core_test.fixtures

# Each item gets the fields that the written document always has, and its place in the list as `at`.
items(list, defaults, written) := [object.union_n([defaults, {"at": at, "dialect": 1}, item]) |
	some index, item in written
	at := sprintf("%s/%d", [list, index])
]

document(list, defaults, written) := object.union(
	{"as_weaver": true, "groups": [], "attributes": [], "members": [], "body_values": [], "body_members": []},
	{list: items(list, defaults, written)},
)

group := {"kind": "group", "id": "shop.group", "type": "undefined", "file": "shop.yaml"}

attribute := {"kind": "attribute", "id": "shop.cart.id", "type": "int", "file": "shop.yaml"}

groups(written) := document("groups", group, written)

attributes(written) := document("attributes", attribute, written)

members(written) := document("members", {"kind": "member", "id": "card", "owner": "shop.payment"}, written)

values(written) := document("body_values", {"kind": "field", "id": "remark"}, written)

repeated(index, written) := {"repeated": {index: [items(index, defaults, written)]}} if {
	defaults := object.get({"attributes": attribute}, index, group)
}

places(findings) := {concat("/", array.concat([found.at], steps)) |
	some found in findings
	steps := [sprintf("%v", [step]) | some step in found.path]
}

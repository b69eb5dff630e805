# Inputs for the tests of every set. The definition under test is `shop.cart`, and signals refer to `shop.id`.
package semgate.lib.fixtures

named(kind, fields) := object.union({"kind": kind, "name": "shop.cart", "stability": "stable"}, fields)

document(definitions) := {"provenance": {}, "definitions": {kind: {one.name: one | some one in definitions; one.kind == kind} |
	some kind in ["attribute", "metric", "span", "event", "entity", "attribute_group", "group", "namespace", "component"]
}}

# A signal comes with the attribute that it refers to.
holding(kind, fields, attribute) := document([named(kind, fields)]) if {
	not fields.attributes
} else := document([named(kind, fields), named("attribute", object.union({"name": "shop.id", "type": "string"}, attribute))])

registry(kind, fields) := {"registry": holding(kind, fields, {})}

referring(kind, fields, use, attribute) := {"registry": holding(kind, object.union(fields, {"attributes": {"shop.id": use}}), attribute)}

enum(members) := registry("attribute", {"type": "enum", "members": members})

change(kind, part, fields) := object.union(
	{"id": 0, "action": "changed", "subject": {"kind": kind, "name": "shop.cart"}, "path": array.concat([kind, "shop.cart"], part)},
	fields,
)

removed(kind) := {
	"baseline": holding(kind, {}, {}),
	"registry": document([]),
	"changes": [change(kind, [], {"action": "removed"})],
}

added(kind) := {
	"baseline": document([]),
	"registry": holding(kind, {}, {}),
	"changes": [change(kind, [], {"action": "added"})],
}

# The changes of a part from `before` to `after`, either of which may be null.
differences(kind, part, names, before, after) := [change(kind, part, object.union(names, {"action": "added"}))] if {
	before == null
} else := [change(kind, part, object.union(names, {"action": "removed"}))] if {
	after == null
} else := [change(kind, part, object.union_n([names, {"id": id, "field": field}, sides])) |
	some id, field in sort({key | some key, _ in object.union(before, after); object.get(before, key, null) != object.get(after, key, null)})
	sides := {side: value[field] | some side, value in {"before": before, "after": after}}
]

nest(part, value) := json.patch({}, [{"op": "add", "path": path, "value": inner} |
	some depth in numbers.range(1, count(part))
	path := array.slice(part, 0, depth)
	inner := [{}, value][count([1 | depth == count(part)])]
	inner != null
])

changed(kind, before, after) := {
	"baseline": holding(kind, before, {}),
	"registry": holding(kind, after, {}),
	"changes": differences(kind, [], {}, named(kind, before), named(kind, after)),
}

# `fields` are those of the definition on both sides.
part_changed(kind, fields, part, before, after) := {
	"baseline": holding(kind, object.union_n([{"attributes": {}}, fields, nest(part, before)]), {}),
	"registry": holding(kind, object.union_n([{"attributes": {}}, fields, nest(part, after)]), {}),
	"changes": differences(kind, part, names, before, after),
} if {
	names := {name: part[count(part) - 1] | some collection, name in {"attributes": "attribute", "members": "member"}; part[count(part) - 2] == collection}
}

use_changed(kind, before, after) := part_changed(kind, {}, ["attributes", "shop.id"], before, after)

at(level) := {"requirement_level": level}

on_trial := {"requirement_level": "opt_in", "stability": "development"}

renamed(kind, fields, successors) := {
	"registry": holding(kind, object.union(fields, {"deprecated": {"renamed_to": "shop.basket"}}), {}),
	"offered": {kind: {"shop.basket": [named(kind, successor) | some successor in successors]}},
}

twins(kind, fields) := {"registry": document([named(kind, {"name": "shop.cart.id"}), named(kind, object.union(fields, {"name": "shop.cart_id"}))])}

nested(kind, fields) := {
	"registry": document([named(kind, {}), named(kind, object.union(fields, {"name": "shop.cart.id"}))]),
	"index": {"namespaces": {kind: [{"namespace": "shop.cart", "members": ["shop.cart.id"]}]}},
}

# One group with its `attributes`, each of which has an `id` or a `ref`.
written(fields) := {"written": {"groups": [group], "attributes": entries(group, "id"), "references": entries(group, "ref")}} if {
	group := object.union({"id": "registry.shop", "type": "attribute_group", "dialect": 1, "at": 0}, fields)
}

entries(group, key) := [object.union(entry, {"id": entry[key], "at": 1, "group": 0, "dialect": group.dialect}) |
	some entry in group.attributes
]

# The message and the help of each finding.
said(findings) := {[finding.message, finding.help] | some finding in findings}

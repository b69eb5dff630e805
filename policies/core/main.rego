# Gathers the findings of the core rules. A rule is found by its package, so adding one changes nothing here.
#
# The input is the definitions before they are resolved (src/document/written-document.ts). An item has every field of
# the model, with `true` for a text, the reason for `deprecated`, and the depth and types for `examples`.
#
# input.files, groups, attributes, members, body_values, body_members   one list for each kind of item
# input.references  the attribute references that are deprecated; an attribute's `group` is a position in input.groups
# input.repeated    lists of the items that share an id or a name
# input.attribute_names   every name that a `ref` could have, when a group has constraints
# input.imports, narrowings, named_spans, namesake_signals   what resolution made of these (src/document/written-outcomes.ts)
# input.as_weaver   whether one of Weaver's commands is running
#
# An item's `dialect` is 1 in a `groups:` file and 2 in a `definition/2` file, whose schema asks for more and of which
# Weaver checks less.
package semgate.core_main

# METADATA
# entrypoint: true
findings[id] := found if {
	some id
	found := data.semgate.core[id].findings
}

# METADATA
# title: An `any_of` constraint names attributes that exist.
# description: >-
#   No telemetry can meet a choice that names nothing. Weaver's commands accept it.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: span.shop.checkout
#         constraints:
#           - any_of: [shop.cart.idd]
#   prefer: |
#     groups:
#       - id: span.shop.checkout
#         constraints:
#           - any_of: [shop.cart.id]
package semgate.core.core_any_of_unknown_attribute

import data.semgate.lib.core as lib

findings contains lib.about(finding, {"attribute": name}) if {
	not input.as_weaver
	some group in input.groups
	some at, constraint in group.constraints
	some choice, names in constraint.any_of
	some name in names
	not name in known
	finding := lib.finding(
		group, ["constraints", at, "any_of", choice],
		sprintf("%s asks for `%s` in `any_of`, but there is no such attribute.", [lib.label(group), name]),
		"Write the attribute's full name, or remove it from the constraint.",
	)
}

findings contains finding if {
	not input.as_weaver
	some group in input.groups
	some at, constraint in group.constraints
	constraint == {}
	finding := lib.finding(
		group, ["constraints", at],
		sprintf("%s has a constraint that names nothing.", [lib.label(group)]),
		"List the attributes to choose from under `any_of`, or remove the constraint.",
	)
}

known := {name | some name in input.attribute_names}

# METADATA
# title: The values of an enum have one type.
# description: >-
#   Stores keep one type for a key, and generated code gives an enum the type of its values.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card }
#             - { id: wire, value: 2 }
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card }
#             - { id: wire, value: wire }
package semgate.stability.stability_enum_mixed_types

import data.semgate.lib.definition

findings contains {
	"message": sprintf("The members of %s mix values of the types %s.", [enum.label, definition.listed(types)]),
	"help": sprintf("Give every member a value of the type `%s`. A number in quotes is a string.", [usual]),
	"context": object.union(enum.context, {"types": sort(types)}),
	"subject": enum.subject,
	"place": object.union(enum.place, {"member": odd, "field": "value"}),
} if {
	some enum in definition.enums
	types := {type_name(member.value) | some member in enum.members}
	count(types) > 1
	usual := max({[count([1 | some member in enum.members; type_name(member.value) == type]), type] | some type in types})[1]
	odd := min({member.name | some member in enum.members; type_name(member.value) != usual})
}

# METADATA
# title: The id of an enum member matches the name pattern.
# description: >-
#   The id becomes a constant in generated code. The value, which is what goes on the wire, may be any text.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: Bank-Transfer, value: bank-transfer }
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: bank_transfer, value: bank-transfer }
package semgate.naming.naming_convention_enum_id

import data.semgate.lib.definition
import data.semgate.lib.naming

findings contains {
	"message": sprintf("Member `%s` of %s does not match the name pattern.", [member.name, enum.label]),
	"help": naming.pattern_help,
	"context": object.union(enum.context, {"member_id": member.name, "pattern": naming.pattern}),
	"subject": enum.subject,
	"place": object.union(enum.place, {"member": member.name}),
} if {
	some enum in definition.enums
	some key, member in enum.members
	not regex.match(naming.pattern, member.name)
	not enum.inherited[key]
}

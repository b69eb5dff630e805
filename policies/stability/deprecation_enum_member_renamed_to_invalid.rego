# METADATA
# title: A renamed enum member points at one that is in use.
# description: >-
#   People and migration tools follow `renamed_to`. It must be the id, not the value, of a member of the same enum
#   that is not deprecated itself.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: bank_transfer, value: bank-transfer }
#             - { id: wire, value: wire, deprecated: { reason: renamed, renamed_to: bank-transfer } }
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: bank_transfer, value: bank-transfer }
#             - { id: wire, value: wire, deprecated: { reason: renamed, renamed_to: bank_transfer } }
package semgate.stability.deprecation_enum_member_renamed_to_invalid

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("Member `%s` of %s is renamed to `%s`, which %s.", [member.name, enum.label, target, fault]),
	"help": "Name the id of a member that is in use today, or give `reason: obsoleted`.",
	"context": object.union(enum.context, {"member_id": member.name, "renamed_to": target}),
	"subject": enum.subject,
	"place": object.union(enum.place, {"member": member.name, "field": "deprecated.renamed_to"}),
} if {
	some enum in definition.enums
	some key, member in enum.members
	target := member.deprecated.renamed_to
	not enum.inherited[key]
	fault := stability.dead_end([enum.members[target] | true])
}

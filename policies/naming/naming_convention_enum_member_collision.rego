# METADATA
# title: The members of an enum differ in id, value and generated constant.
# description: >-
#   Two members with one value cannot be told apart in telemetry, and two with one constant do not compile. A
#   deprecated member may share its value, and a member excluded from code generation its constant.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card }
#             - { id: credit_card, value: card }
#   prefer: |
#     attributes:
#       - key: shop.payment.method
#         type:
#           members:
#             - { id: card, value: card }
#             - { id: credit_card, value: credit_card }
package semgate.naming.naming_convention_enum_member_collision

import data.semgate.lib.definition
import data.semgate.lib.naming

findings contains {
	"message": sprintf("Member `%s` of %s has the same %s as `%s`.", [member.name, enum.label, aspect, first.name]),
	"help": sprintf("Give it another %s, or remove one of the two.", [aspect]),
	"context": object.union(enum.context, {"member_id": member.name, "colliding_member_id": first.name, "shared": aspect}),
	"subject": enum.subject,
	"place": object.union(enum.place, {"member": member.name, "field": fields[aspect]}),
} if {
	some [position, aspect, _], sharing in holders
	count(sharing) > 1
	enum := definition.enums[position]
	first := enum.members[min(sharing)]
	some later in (sharing - {min(sharing)})
	member := enum.members[later]
	not repeats_id(aspect, member, first)
	not both_inherited(enum, later, min(sharing))
}

fields := {"id": "id", "value": "value", "constant": "id"}

# The keys of the members that share an aspect.
holders[[position, aspect, shared]] contains key if {
	some position, enum in definition.enums
	has_likeness(enum.members)
	some key, member in enum.members
	some [aspect, shared] in aspects(member)
}

# Counting spares nearly every enum the index. Members with one id have one constant too.
has_likeness(members) if count({naming.constant(member.name) | some member in members}) < count(members)

has_likeness(members) if count({member.value | some member in members}) < count(members)

aspects(member) := ({["id", member.name]} | {["value", member.value] | not member.deprecated}) | {["constant", naming.constant(member.name)] |
	naming.generated(member)
}

repeats_id("constant", member, first) if member.name == first.name

both_inherited(enum, one, other) if {
	enum.inherited[one]
	enum.inherited[other]
}

# METADATA
# title: No deprecated attribute, enum member, metric or event is sent.
# description: |
#   Consumers move to the replacement and stop reading the old name or value.
# custom:
#   level: violation
#   avoid: |
#     attribute: {name: shop.basket.id, value: c-1}
#   prefer: |
#     attribute: {name: shop.cart.id, value: c-1}
package semgate.advice.deprecated

import data.semgate.advice.enums
import data.semgate.advice.lib
import data.semgate.advice.meant

findings contains {
	"subject": lib.defined_subject,
	"context": object.union({piece.key: piece.name}, context(deprecated)),
	"message": $"{piece.noun} `{piece.name}` is deprecated{outcome(deprecated)}.",
	"help": help(deprecated),
} if {
	piece := lib.defined
	deprecated := piece.definition.deprecated
}

# A value is not deprecated while another member has it too.
findings contains {
	"context": object.union({"attribute_key": name, "member_id": member.name}, context(member.deprecated)),
	"message": $"The value `{member.value}` of `{name}` is deprecated.",
	"help": member_help(member.deprecated),
} if {
	not data.options.as_weaver
	name := lib.attribute.name
	not lib.attribute_definition.deprecated
	member := max(enums.sent)
	every each in enums.sent {
		each.deprecated
	}
}

context(deprecated) := {"deprecation_reason": reason(deprecated), "deprecation_note": object.get(deprecated, "note", "")}

reason(deprecated) := deprecated.reason if {
	deprecated.reason in {"renamed", "obsoleted"}
} else := "uncategorized"

# A bare name such as `state` was used by many signals, and its successor belongs to only some of them.
is_foreign(deprecated) if {
	name := lib.attribute.name
	not contains(name, ".")
	input.match.kind
	not lib.is_listed(name)
	not lib.is_listed(deprecated.renamed_to)
	deprecated.renamed_to
}

outcome(deprecated) := $": it was renamed to `{deprecated.renamed_to}`" if {
	deprecated.renamed_to
	not is_foreign(deprecated)
} else := ""

help(deprecated) := foreign_help if {
	is_foreign(deprecated)
} else := $"Send `{deprecated.renamed_to}` instead." if {
	deprecated.renamed_to
} else := note(deprecated)

default foreign_help := "Send an attribute with a namespace instead."

foreign_help := meant.help

note(deprecated) := text if {
	text := trim_space(deprecated.note)
	text != ""
} else := "Stop sending it."

member_help(deprecated) := $"Send `{successor.value}` instead." if {
	successor := [member | some member in enums.members; deprecated.renamed_to in {member.name, member.value}][0]
} else := note(deprecated)

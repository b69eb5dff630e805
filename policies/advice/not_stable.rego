# METADATA
# title: Attributes, metrics and events that are sent are stable.
# description: |
#   A definition that is not stable may change or go in any release, and what was built on it breaks.
# custom:
#   level: improvement
#   avoid: |
#     attribute: {name: shop.cart.gift, value: true}  # stability: development
#   prefer: |
#     attribute: {name: shop.cart.id, value: c-1}  # stability: stable
package semgate.advice.not_stable

import data.semgate.advice.lib

findings contains {
	"subject": lib.defined_subject,
	"context": {piece.key: piece.name, "stability": stability},
	"message": $"{piece.noun} `{piece.name}` is not stable: its stability is {stability}.",
} if {
	piece := lib.defined
	stability := piece.definition.stability
	stability != "stable"
	not lib.is_moot(piece.definition)
}

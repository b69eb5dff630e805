# METADATA
# title: A span has the kind that the registry gives it.
# description: |
#   Backends build service maps and count requests by span kind. Only a span that a matcher names can be found with the
#   wrong kind, since otherwise the kind helps to choose its definition.
# custom:
#   level: violation
#   in_weaver: with_matchers
#   avoid: |
#     span: {name: checkout, kind: client}
#   prefer: |
#     span: {name: checkout, kind: internal}
package semgate.advice.kind_mismatch

import data.semgate.advice.lib

findings contains {
	"subject": lib.signal_subject,
	"context": {"kind": sent, "expected": defined},
	"message": $"The {lib.signal_words} is sent with the kind {sent}, but defined with the kind {defined}.",
	"help": $"Start it with the kind {defined}, or narrow the matcher.",
} if {
	sent := input.sample.span.kind
	defined := lib.signal.span_kind
	sent != defined
}

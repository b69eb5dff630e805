# METADATA
# title: A signal comes from the instrumentation scope that the component states.
# description: |
#   Views, samplers and queries select signals by their scope, and miss those that come from another.
# custom:
#   level: violation
#   in_weaver: false
#   avoid: |
#     instrumentation_scope: {name: default}
#   prefer: |
#     instrumentation_scope: {name: com.example.billing}
package semgate.advice.unexpected_scope

import data.semgate.advice.component
import data.semgate.advice.lib

findings contains {
	"subject": lib.signal_subject,
	"context": {"expected": senders},
	"message": $"The {lib.signal_words} comes from the scope `{sent}`, but the component states {lib.listing(senders)}.",
	"help": $"Get its tracer, meter or logger by the name `{senders[0]}`.",
} if {
	component.is_signal
	sent := input.instrumentation_scope.name
	senders := sort(component.senders)
	count(senders) > 0
	not sent in senders
}

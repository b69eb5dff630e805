# METADATA
# title: A component sends only the signals that it states.
# description: |
#   The component's package tells its users what to expect, and the gate guards only what is stated there.
# custom:
#   level: improvement
#   in_weaver: false
#   avoid: |
#     emits: {metrics: []}
#   prefer: |
#     emits: {metrics: [billing.invoice.count]}
package semgate.advice.undeclared_signal

import data.semgate.advice.component
import data.semgate.advice.lib

findings contains {
	"subject": lib.signal_subject,
	"message": $"The {lib.signal_words} is sent, but the component does not say that it emits it.",
	"help": "List it under the component's `emits`, or stop sending it.",
} if {
	component.stated
	component.is_signal
	count(component.senders) == 0
}

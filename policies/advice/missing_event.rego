# METADATA
# title: Every event that is sent is in the registry.
# description: |
#   An event's name promises a structure, which only its definition can state. A log record without an event name is
#   no event, and needs no definition.
# custom:
#   level: violation
#   avoid: |
#     log: {event_name: shop.order.place}
#   prefer: |
#     log: {event_name: shop.order.placed}
package semgate.advice.missing_event

import data.semgate.advice.lib

findings contains {
	"unknown": true,
	"message": $"Event `{name}` is not in the registry.",
	"help": lib.unknown_signal_help("event", name),
} if {
	name := input.sample.log.event_name
	name != ""
	not lib.signal
}

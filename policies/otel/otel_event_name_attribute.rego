# METADATA
# title: An event does not refer to the attribute `event.name`.
# description: >-
#   The name of an event is a field of its log record. As an attribute too, it could say something else.
# custom:
#   level: violation
#   avoid: |
#     events:
#       - name: shop.order.placed
#         attributes:
#           - ref: event.name
#   prefer: |
#     events:
#       - name: shop.order.placed
package semgate.otel.otel_event_name_attribute

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s refers to the attribute `event.name`.", [definition.title(event)]),
	"help": "Remove the reference: the event's own `name` says it.",
	"context": {},
	"subject": definition.subject(event),
	"place": {"attribute": "event.name"},
} if {
	some event in input.registry.definitions.event
	event.attributes["event.name"]
}

# METADATA
# title: A stable signal keeps its `events` and its `any_of` constraints.
# description: >-
#   Both say what a signal comes with, as its attributes do, so a query may count on them.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: span.shop.checkout
#         events: [] # had shop.paid
#   prefer: |
#     groups:
#       - id: span.shop.checkout
#         events: [shop.paid]
package semgate.compatibility.compatibility_signal_dropped_promise

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains changes.finding(change, message, "Keep it.", {"field": change.field, "previous": item}) if {
	some change in compatibility.promised
	change.field in {"events", "any_of"}
	some item in change.before
	not item in object.get(change, "after", [])
	message := compatibility.about(change, loss(change.field, item))
}

loss("events", name) := sprintf("lost the event `%s`", [name])

loss("any_of", choices) := sprintf("no longer requires any of `%s`", [concat("` or `", [concat("` and `", names) | some names in choices])])

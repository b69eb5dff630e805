# METADATA
# title: A refinement is never removed.
# description: >-
#   It says how one system sends a signal, whatever its stability, and generated code and other registries name it.
#   A span that extends another span is a refinement too. Deprecation retires it and keeps those working.
# custom:
#   level: violation
#   avoid: |
#     metric_refinements: [] # had shop.order.duration.web
#   prefer: |
#     metric_refinements:
#       - id: shop.order.duration.web
#         ref: shop.order.duration
#         deprecated: { reason: obsoleted, note: No longer sent. }
package semgate.compatibility.compatibility_refinement_missing

import data.semgate.lib.compatibility

findings contains object.union(compatibility.removal(change, message), {"formerly": formerly}) if {
	some change in compatibility.gone
	signal := compatibility.refined(change)
	message := sprintf("Refinement `%s` of %s `%s` was removed.", [change.subject.name, change.subject.kind, signal])
	formerly := [{"id": signal_rules[change.subject.kind]} | true]
}

# A level or a waiver that lets a kind of signal go, and is older than this rule, lets its refinements go too.
signal_rules := {
	"metric": "compatibility_metric_missing",
	"span": "compatibility_span_missing",
	"event": "compatibility_event_removed",
	"entity": "compatibility_entity_missing",
}

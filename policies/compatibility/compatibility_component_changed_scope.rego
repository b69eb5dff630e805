# METADATA
# title: A stable component keeps its scopes, and what it emits under each.
# description: >-
#   Queries and Collector rules select telemetry by its instrumentation scope, and count on the signals that a
#   component has promised.
# custom:
#   level: violation
#   avoid: |
#     component:
#       instrumentation_scope:
#         name: com.example.pay # was com.example.billing
#   prefer: |
#     component:
#       instrumentation_scope:
#         name: com.example.billing
package semgate.compatibility.compatibility_component_changed_scope

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility
import data.semgate.lib.definition

findings contains changes.finding(change, compatibility.about(change, happening), help, {"scope": scope}) if {
	some change in compatibility.promised
	[change.action, change.path[2]] == ["removed", "scopes"]
	scope := change.path[3]
	[happening, help] := loss(change, scope)
}

loss(change, scope) := [sprintf("lost the scope `%s`", [scope]), "Keep the scope's name, and the library that brings it."] if {
	count(change.path) == 4
} else := [sprintf("no longer emits %s under the scope `%s`", [definition.label(changes.old(change)), scope]), help] if {
	change.path[4] == "signals"
	help := "Keep emitting it there. To retire the signal, mark it `deprecated`."
}

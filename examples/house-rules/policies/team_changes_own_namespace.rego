# METADATA
# title: A team changes only its own namespace.
# description: >-
#   The team that owns a namespace answers for the dashboards that are built on it, so it makes the changes there.
# custom:
#   format_version: 1
#   level: violation
#   parameters:
#     team:
#       description: The team whose changes are judged.
#       default: ""
#     namespaces:
#       description: The namespaces that each team owns.
#       default: {}
package semgate.compatibility.team_changes_own_namespace

import data.semgate.lib.definition

findings contains {
	"change": change.id,
	# Who made a change says nothing of how grave it is. The least class leaves that to the other rules.
	"class": "editorial",
	"message": sprintf("%s is outside the namespaces of the team `%s`.", [definition.title(change.subject), team]),
	"help": "Ask the team that owns it to make the change.",
	"context": {"team": team},
} if {
	some change in input.changes
	not change.follows
	not input.registry.provenance[change.subject.kind][change.subject.name].borrowed
	not input.baseline.provenance[change.subject.kind][change.subject.name].borrowed
	not is_own(change.subject.name)
}

team := input.parameters.team

is_own(name) if {
	some namespace in input.parameters.namespaces[team]
	startswith($"{name}.", $"{namespace}.")
}

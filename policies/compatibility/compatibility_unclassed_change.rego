# METADATA
# title: A change to something stable is known to be safe.
# description: >-
#   Every field is compared, and the rules class each change as breaking, compatible or editorial. A change to
#   something stable that none of them classes counts as breaking, so that an oversight fails the gate and never
#   passes it.
# custom:
#   level: violation
#   avoid: |
#     groups: [] # had the stable `scope` group shop.client
#   prefer: |
#     groups:
#       - id: shop.client
#         type: scope
#         stability: stable
package semgate.compatibility.compatibility_unclassed_change

import data.semgate.lib.change as changes
import data.semgate.lib.definition

finding(change) := changes.finding(change, message, help, object.filter(change, ["field"])) if {
	message := sprintf("%s is stable, and %s. No rule says that this is safe.", [definition.capitalized(changes.label(change)), happening(change)])
	help := "Undo the change, or waive this finding if nothing that reads the telemetry can break."
}

happening(change) := sprintf("its `%s` changed", [change.field]) if {
	change.field
} else := sprintf("was %s", [change.action])

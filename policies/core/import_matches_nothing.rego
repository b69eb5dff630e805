# METADATA
# title: Every import matches something in a dependency.
# description: >-
#   An import with a typo, or of a name that the dependency no longer has, brings nothing. What it was meant to bring
#   is then neither guarded nor checked.
# custom:
#   level: improvement
#   avoid: |
#     imports:
#       metrics: [http.sever.*]
#   prefer: |
#     imports:
#       metrics: [http.server.*]
package semgate.core.import_matches_nothing

import data.semgate.lib.core as lib

findings contains lib.finding(entry, [], message, help) if {
	some entry in input.imports
	entry.matches == 0
	message := sprintf("`%s` matches no %s of any dependency.", [entry.name, replace(entry.kind, "_", " ")])
	help := object.get(entry, "suggestion", "Correct the name, or remove the import.")
}

# METADATA
# title: A stable definition stays visible to dependents.
# description: >-
#   A registry that refers to an excluded definition no longer resolves.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart.id
#         annotations:
#           dependency_resolution: { exclude: true } # new
#   prefer: |
#     attributes:
#       - key: shop.cart.id
#         deprecated: { reason: obsoleted, note: No longer sent. }
package semgate.compatibility.compatibility_hidden_from_dependents

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains changes.finding(change, message, help, {}) if {
	some change in compatibility.promised
	change.field == "annotations"
	changes.is_whole(change)
	change.after.dependency_resolution.exclude == true
	not change.before.dependency_resolution.exclude == true
	message := compatibility.about(change, "is now hidden from the registries that depend on this one")
	help := "Remove `dependency_resolution.exclude`. To retire it, mark it `deprecated`."
}

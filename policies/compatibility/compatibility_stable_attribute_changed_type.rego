# METADATA
# title: A stable attribute keeps its type.
# description: >-
#   Stores keep one type for a key, and typed code stops compiling. Changing to or from an enum counts too,
#   and so does giving the members of an enum values of another type.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart.id
#         type: int # was string
#   prefer: |
#     attributes:
#       - key: shop.cart.id
#         type: string
#         deprecated: { reason: uncategorized, note: Use `shop.cart.number`. }
#       - key: shop.cart.number
#         type: int
package semgate.compatibility.compatibility_stable_attribute_changed_type

import data.semgate.lib.change as changes
import data.semgate.lib.compatibility

findings contains finding if some finding in compatibility.changed_field("attribute", "type")

findings contains changes.finding(change, message, help, changes.values(change)) if {
	some change in compatibility.retyped_enums
	changes.was_stable(change)
	not breaks_a_member(change.subject.name)
	message := compatibility.about(change, sprintf("changed the type of its values from `%s` to `%s`", [change.before, change.after]))
	help := sprintf("Keep values of type `%s`, or add a new attribute and deprecate this one.", [change.before])
}

# The rule for members reports that edit already.
breaks_a_member(name) if {
	some change in compatibility.promised
	change.id in compatibility.new_values[name]
}

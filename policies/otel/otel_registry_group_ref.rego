# METADATA
# title: A `registry.*` group holds no references.
# description: >-
#   A reference would list one attribute twice in the catalogue, perhaps with two meanings.
# custom:
#   level: violation
#   avoid: |
#     groups:
#       - id: registry.shop
#         type: attribute_group
#         attributes:
#           - ref: user.id
#   prefer: |
#     groups:
#       - id: attributes.shop.common
#         type: attribute_group
#         attributes:
#           - ref: user.id
package semgate.otel.otel_registry_group_ref

import data.semgate.lib.otel

findings contains otel.about_entry(group, entry, "ref", message, "Refer to it from the group that uses it.") if {
	some [group, entry] in otel.references
	otel.in_catalogue(group)
	message := sprintf("Group `%s` refers to `%s`, but may only define attributes.", [group.id, entry.id])
}

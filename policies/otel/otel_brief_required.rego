# METADATA
# title: Every attribute and signal has a brief that is not empty.
# description: >-
#   The brief is the one sentence that tables, generated comments and search results show.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart.id
#         brief: ""
#   prefer: |
#     attributes:
#       - key: shop.cart.id
#         brief: The id of the cart.
package semgate.otel.otel_brief_required

import data.semgate.lib.otel

findings contains otel.about_group(group, "brief", sprintf("Group `%s` has no brief.", [group.id]), help) if {
	some group in input.written.groups
	group.type in {"metric", "event", "span", "entity"}
	not group.extends
	blank(group)
}

findings contains otel.about_entry(group, entry, "brief", sprintf("Attribute `%s` has no brief.", [entry.id]), help) if {
	some entry in input.written.attributes
	group := home(entry)
	blank(entry)
}

blank(written) if not written.brief == true

home(entry) := input.written.groups[entry.group] if {
	true
} else := {"id": entry.group_id}

help := "Say in one sentence what it is."

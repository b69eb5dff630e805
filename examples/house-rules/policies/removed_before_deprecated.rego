# METADATA
# title: Nothing is removed before it was deprecated for a release.
# description: >-
#   People need one release in which the old name still works and tells them what to use instead. The baseline is
#   taken to be the last release, so run the gate with `--baseline latest`.
# custom:
#   format_version: 1
#   level: violation
#   avoid: |
#     attributes: [] # the last release had shop.cart.coupon, and did not deprecate it
#   prefer: |
#     attributes:
#       - key: shop.cart.coupon
#         deprecated: { reason: obsoleted, note: Coupons are gone. }
package semgate.compatibility.removed_before_deprecated

import data.semgate.lib.change as changes

findings contains changes.finding(change, message, "Bring it back as deprecated, and remove it in a later release.", {}) if {
	some change in input.changes
	change.action == "removed"
	is_definition_or_member(change)
	not was_deprecated(change)
	message := sprintf("The %s is removed, but the baseline had not deprecated it.", [changes.label(change)])
}

# A dependency's attribute leaves the document with the last reference to it, and is not ours to deprecate.
is_definition_or_member(change) if {
	changes.is_whole(change)
	not input.baseline.provenance[change.subject.kind][change.subject.name].borrowed
}

is_definition_or_member(change) if change.member

was_deprecated(change) if changes.old(change).deprecated

was_deprecated(change) if changes.old_definition(change).deprecated

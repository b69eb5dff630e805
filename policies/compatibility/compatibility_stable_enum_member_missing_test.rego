package semgate.tests.compatibility_stable_enum_member_missing

import data.semgate.compatibility.compatibility_stable_enum_member_missing as rule
import data.semgate.lib.fixtures

test_a_removal_is_refused_at_any_stability if {
	findings := rule.findings with input as fixtures.part_changed("attribute", {"stability": "development"}, ["members", "card"], {"name": "card", "value": "card", "stability": "stable"}, null)
	fixtures.said(findings) == {[
		"Member `card` of attribute `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if another member replaces it.",
	]}
}

test_a_body_keeps_its_members_too if {
	findings := rule.findings with input as fixtures.part_changed("event", {}, ["body", "fields", "method", "members", "card"], {"name": "card", "value": "card", "stability": "stable"}, null)
	fixtures.said(findings) == {[
		"Member `card` of body field `method` of event `shop.cart` was removed.",
		"Keep it and mark it `deprecated`, with `renamed_to` if another member replaces it.",
	]}
}

test_a_new_member_passes if {
	count(rule.findings) == 0 with input as fixtures.part_changed("attribute", {}, ["members", "card"], null, {"name": "card", "value": "card", "stability": "stable"})
}

test_an_enum_that_becomes_a_plain_type_loses_its_members if {
	before := {"stability": "development", "type": "enum", "members": {"card": {"name": "card", "value": "card"}}}
	findings := rule.findings with input as fixtures.changed("attribute", before, {"stability": "development", "type": "string"})
	fixtures.said(findings) == {[
		"Attribute `shop.cart` is no longer an enum, which removes `card`.",
		"Keep the members, and mark them `deprecated`. An enum allows other values too.",
	]}
}

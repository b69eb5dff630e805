package core_test.respellings

import data.core_test.fixtures
import data.semgate.core

offered(findings) := {finding.fix | some finding in findings}

test_a_prefix_moves_into_the_names if {
	given := object.union(fixtures.groups([{}, {"prefix": "shop"}]), {"attributes": [
		{"id": "other", "group": 0},
		{"id": "shop.cart", "group": 1, "index": 2},
	]})
	findings := core.core_legacy_prefix.findings with input as given
	offered(findings) == {{"version": 1, "title": "Write each name in full", "keeps_meaning": true, "edits": [
		{"op": "set", "path": ["attributes", 2, "id"], "value": "shop.cart"},
		{"op": "remove", "path": ["prefix"]},
	]}}
}

test_a_prefix_that_an_embed_needs_has_no_fix if {
	findings := core.core_legacy_prefix.findings with input as fixtures.groups([{"prefix": "shop", "embeds": [true]}])
	count(findings) == 1
	offered(findings) == set()
}

test_constraints_have_no_fix if {
	files := [{"at": "file", "legacy": [{"syntax": "constraints", "path": []}]}]
	findings := core.core_legacy_syntax.findings with input as {"files": files}
	count(findings) == 1
	offered(findings) == set()
}

test_a_successor_in_the_text_is_a_choice if {
	given := fixtures.attributes([{"deprecated": "unspecified", "deprecated_text": "Use `shop.basket`, in `whole cents`."}])
	some fix in offered(core.core_unstructured_deprecation.findings) with input as given
	fix.edits[0].beside == {"reason": "uncategorized"}
	[choice.title | some choice in fix.choices] == ["Mark it as renamed to `shop.basket`", "Mark it as obsoleted"]
}

package semgate.tests.remedies

import data.semgate.compatibility
import data.semgate.lib.fixtures

offered(findings) := {finding.fix | some finding in findings}

cart(kind) := {"kind": kind, "name": "shop.cart"}

retired := {"deprecated": {"reason": "obsoleted", "note": "No longer in use."}}

test_a_removal_comes_back_deprecated if {
	findings := compatibility.compatibility_removed_attribute.findings with input as fixtures.removed("attribute")
	offered(findings) == {{
		"version": 1,
		"title": "Bring back attribute `shop.cart`, deprecated",
		"edits": [{"op": "restore", "at": cart("attribute"), "with": retired}],
	}}
}

test_a_deprecation_is_kept if {
	given := object.union(fixtures.removed("metric"), fixtures.holding("metric", retired, {}))
	findings := compatibility.compatibility_metric_missing.findings with input as object.union(given, {"baseline": given})
	{fix.edits | some fix in offered(findings)} == {[{"op": "restore", "at": cart("metric")}]}
}

test_what_a_dependency_removed_has_no_fix if {
	source := {"baseline": {"provenance": {"metric": {"shop.cart": {"source": "https://example.com/1.0.0"}}}}}
	findings := compatibility.compatibility_metric_missing.findings with input as object.union(fixtures.removed("metric"), source)
	count(findings) == 1
	offered(findings) == set()
}

test_a_unit_is_a_choice if {
	given := fixtures.changed("metric", {"unit": "s"}, {"unit": "ms"})
	findings := compatibility.compatibility_metric_changed_unit.findings with input as given
	offered(findings) == {{"version": 1, "choices": [{
		"title": "Change the unit back to `s`",
		"edits": [{"op": "set", "path": ["unit"], "value": "s"}],
	}]}}
}

test_opting_in_is_a_choice if {
	given := fixtures.use_changed("metric", null, fixtures.at("recommended"))
	findings := compatibility.compatibility_metric_added_attributes.findings with input as given
	at := object.union(cart("metric"), {"attribute": "shop.id"})
	offered(findings) == {{"version": 1, "choices": [{
		"title": "Make `shop.id` opt-in on metric `shop.cart`",
		"edits": [{"op": "set", "at": at, "path": ["requirement_level"], "value": "opt_in"}],
	}]}}
}

package semgate.tests.team_changes_own_namespace

import data.semgate.compatibility.team_changes_own_namespace as rule
import data.semgate.lib.fixtures

said_to(team) := fixtures.said(findings) if {
	parameters := {"team": team, "namespaces": {"checkout": ["shop.cart"], "fleet": ["shop.car"]}}
	edit := fixtures.changed("metric", {"brief": "Carts."}, {"brief": "Open carts."})
	findings := rule.findings with input as object.union(edit, {"parameters": parameters})
}

test_the_owner_may_change_it if count(said_to("checkout")) == 0

test_another_team_may_not if {
	said_to("fleet") == {[
		"Metric `shop.cart` is outside the namespaces of the team `fleet`.",
		"Ask the team that owns it to make the change.",
	]}
}

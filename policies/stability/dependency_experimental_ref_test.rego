package semgate.tests.dependency_experimental_ref

import data.semgate.stability.dependency_experimental_ref as rule

test_without_permission_it_is_refused if {
	some finding in rule.findings with input as {"dependencies": [{"name": "otel", "uses": [{"subject": {"kind": "attribute", "name": "thread.id"}, "stability": "development", "at": 0}]}], "allow_experimental_ref": false}
	finding.message == "Attribute `thread.id` of `otel` is only development, and the manifest does not allow that."
}

test_a_stable_user_is_refused if {
	some finding in rule.findings with input as {"dependencies": [{"name": "otel", "uses": [{"subject": {"kind": "attribute", "name": "thread.id"}, "stability": "development", "at": 0, "by": {"subject": {"kind": "span", "name": "shop.pay"}, "stability": "stable"}}]}], "allow_experimental_ref": true}
	finding.place == {"at": 0}
}

test_a_user_in_development_passes if {
	count(rule.findings) == 0 with input as {"dependencies": [{"name": "otel", "uses": [{"subject": {"kind": "attribute", "name": "thread.id"}, "stability": "development", "at": 0, "by": {"subject": {"kind": "span", "name": "shop.pay"}, "stability": "development"}}]}], "allow_experimental_ref": true}
}

test_what_is_stable_passes if {
	count(rule.findings) == 0 with input as {"dependencies": [{"name": "otel", "uses": [{"subject": {"kind": "attribute", "name": "thread.id"}, "stability": "stable", "at": 0}]}], "allow_experimental_ref": false}
}

test_a_manifest_that_is_silent_is_not_judged if {
	count(rule.findings) == 0 with input as {"dependencies": [{"name": "otel", "uses": [{"subject": {"kind": "attribute", "name": "thread.id"}, "stability": "development", "at": 0}]}]}
}

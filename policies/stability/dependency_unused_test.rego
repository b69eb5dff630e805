package semgate.tests.dependency_unused

import data.semgate.stability.dependency_unused as rule

test_an_idle_dependency_is_reported if {
	some finding in rule.findings with input as {"manifest": "manifest.yaml", "dependencies": [{"name": "otel", "uses": [], "at": 0}]}
	finding.place == {"at": 0}
}

test_a_reference_is_a_use if {
	count(rule.findings) == 0 with input as {"manifest": "manifest.yaml", "dependencies": [{"name": "otel", "uses": [{}], "at": 0}]}
}

test_an_association_is_a_use if {
	count(rule.findings) == 0 with input as {"manifest": "manifest.yaml", "dependencies": [{"name": "otel", "uses": [], "at": 0}], "offered": {"entity": {"host": [{"dependency": 0, "named": true}]}}}
}

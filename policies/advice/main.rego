# Each entrypoint takes a list of inputs, since one evaluation of many is much quicker than many of one.
package semgate.advice.main

import data.semgate.advice.span_match

# METADATA
# description: For each input, the findings of the rules that `data.rules` lists, by rule id.
# entrypoint: true
advice := [found |
	some question in input
	found := by_rule with input as question
]

by_rule := {id: findings |
	some id in data.rules
	findings := data.semgate.advice[id].findings
	count(findings) > 0
}

# METADATA
# description: For each span, the definition that it follows.
# entrypoint: true
span_matches := [match |
	some span in input
	match := span_match.match with input as span
]

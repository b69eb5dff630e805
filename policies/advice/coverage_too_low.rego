# METADATA
# title: At least the stated share of the expected signals comes.
# description: |
#   With `--min-coverage`, some of the expected signals may stay away. The share keeps the checked part of a registry
#   from shrinking unnoticed.
# custom:
#   level: violation
#   in_weaver: false
#   avoid: |
#     min_coverage: 80  # and 3 of 5 signals came
#   prefer: |
#     min_coverage: 80  # and 4 of 5 signals came
package semgate.advice.coverage_too_low

import data.semgate.advice.lib

findings contains {
	"subject": {"kind": "group", "name": "coverage"},
	"context": {"minimum": minimum, "seen": seen, "expected": total},
	"message": $"Only {seen} of {total} expected signals came, which is less than {minimum}%.",
	"help": $"These never came: {lib.listing(unseen)}.",
} if {
	minimum := input.run.minimum
	total := count(input.run.expected)
	unseen := [signal.name | some signal in input.run.expected; not signal.seen]
	seen := total - count(unseen)
	100 * seen < minimum * total
}

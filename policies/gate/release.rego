# Semantic versions, and the bump that classes of change need.
package semgate.lib.release

bump(classes) := "major" if {
	"breaking" in classes
} else := "minor" if {
	"compatible" in classes
} else := "patch" if {
	"editorial" in classes
} else := "none"

size := {"none": 0, "patch": 1, "minor": 2, "major": 3}

# Undefined for a text that is no semantic version, such as `unreleased`.
parse(text) := {"numbers": [to_number(number) | some number in array.slice(parts, 1, 4)], "draft": parts[4] != ""} if {
	parts := regex.find_all_string_submatch_n(`^v?(\d{1,15})\.(\d{1,15})\.(\d{1,15})(-[^+]+|)(?:\+.+)?$`, text, 1)[0]
}

# The least version after `numbers` that announces `bump`. Before 1.0.0 each bump moves one place to the right.
next(numbers, bump) := numbers if {
	bump == "none"
} else := [numbers[0] + 1, 0, 0] if {
	place(numbers, bump) == 3
} else := [numbers[0], numbers[1] + 1, 0] if {
	place(numbers, bump) == 2
} else := [numbers[0], numbers[1], numbers[2] + 1]

place(numbers, bump) := size[bump] - 1 if {
	numbers[0] == 0
} else := size[bump]

# A pre-release promises nothing yet, so its own version may follow it whatever changed.
least(baseline, bump) := baseline.numbers if {
	baseline.draft
} else := next(baseline.numbers, bump)

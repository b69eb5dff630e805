# Builds the `fix` of a finding, which docs/fixing.md describes.
package semgate.lib.fixes

# The one right answer, which `semgate fix` applies.
answer(title, edits) := {"version": 1, "title": title, "edits": edits}

# An answer that only changes how something is written. It is left out wherever the gate finds that it does more.
respelling(title, edits) := object.union(answer(title, edits), {"keeps_meaning": true})

# An answer that only an editor offers.
choice(title, edits) := {"version": 1, "choices": [{"title": title, "edits": edits}]}

with_choices(fix, choices) := object.union(fix, {"choices": choices}) if {
	count(choices) > 0
} else := fix

# Pass `[fix | condition]`, so that a finding stays when it has no fix.
offered(finding, candidates) := object.union(finding, {"fix": candidates[0]}) if {
	count(candidates) > 0
} else := finding

put(key, value) := {"op": "set", "path": [key], "value": value}

# METADATA
# title: Definitions use the current syntax.
# description: >-
#   `required`, `number`, `constraints`, `allow_custom_values` and `version` still load, so that old releases can
#   serve as baselines. Other tools refuse most of them.
# custom:
#   level: improvement
#   avoid: |
#     - id: shop.cart.items
#       type: number
#       required: always
#   prefer: |
#     - id: shop.cart.items
#       type: int
#       requirement_level: required
package semgate.core.core_legacy_syntax

import data.semgate.lib.core as lib
import data.semgate.lib.fixes
import data.semgate.lib.respellings

successors := {
	"required": "Write `requirement_level: required`, or `conditionally_required` with the condition.",
	"number": "Write `int` or `double`.",
	"constraints": "Write `extends` for `include`, and `conditionally_required` on each attribute for `any_of`.",
	"allow_custom_values": "Remove it: every enum allows other values.",
	"version": "Write `file_format: definition/2`, or nothing in a `groups:` file.",
}

findings contains fixes.offered(lib.about(finding, {"syntax": use.syntax}), [respellings.legacy(file, use) | true]) if {
	some file in input.files
	some use in file.legacy
	not overlooked(use)
	finding := lib.finding(file, use.path, sprintf("`%s` is legacy syntax.", [use.syntax]), successors[use.syntax])
}

# Weaver says nothing of this one, so a check that passes its `--future` must pass ours.
overlooked(use) if {
	input.as_weaver
	use.syntax == "allow_custom_values"
}

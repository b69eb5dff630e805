# METADATA
# title: Any failed span carries `error.type`.
# description: |
#   Without it, failures cannot be told apart or counted by cause. This applies to spans whose definition does not
#   require the attribute and to spans without a definition, provided that the registry knows `error.type`.
# custom:
#   level: improvement
#   in_weaver: false
#   avoid: |
#     span: {name: connect, status: {code: error}, attributes: []}
#   prefer: |
#     span: {name: connect, status: {code: error}, attributes: [{name: error.type, value: timeout}]}
package semgate.advice.error_type_recommended

import data.semgate.advice.failure

findings contains {
	"subject": {"kind": "span", "name": object.get(input.match, "name", "*")},
	"context": {"attribute_key": "error.type"},
	"message": "A span failed, but has no `error.type` to say how.",
	"help": failure.help,
} if {
	failure.is_unexplained
	not is_settled
}

# Other rules report what a definition requires, and an opt-in attribute may be absent.
is_settled if failure.level in {"required", "conditionally_required", "opt_in"}

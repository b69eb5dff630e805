# METADATA
# title: A failed span carries `error.type` where its definition asks for it.
# description: |
#   Error rates are counted by `error.type`, and conventions require it on the condition that the operation failed. A
#   span whose status is an error meets that condition.
# custom:
#   level: violation
#   in_weaver: false
#   avoid: |
#     span: {name: GET, status: {code: error}, attributes: []}
#   prefer: |
#     span: {name: GET, status: {code: error}, attributes: [{name: error.type, value: "500"}]}
package semgate.advice.error_type_not_present

import data.semgate.advice.failure
import data.semgate.advice.lib

findings contains {
	"subject": lib.signal_subject,
	"context": {"attribute_key": "error.type"},
	"message": $"The {lib.signal_words} failed, but lacks `error.type`, which its definition then requires.",
	"help": failure.help,
} if {
	failure.is_unexplained
	failure.level == "conditionally_required"
}

# METADATA
# title: A component's resource and scopes have the values that it states.
# description: |
#   Queries find a component by these values, such as its `service.name`.
# custom:
#   level: violation
#   in_weaver: false
#   avoid: |
#     resource: {attributes: [{name: service.name, value: unknown_service}]}
#   prefer: |
#     resource: {attributes: [{name: service.name, value: billing}]}
package semgate.advice.unexpected_value

import data.semgate.advice.component
import data.semgate.advice.lib

findings contains {
	"subject": holder.subject,
	"context": {"attribute_key": name, "attribute_value": sent, "expected": use.value},
	"message": $"The {holder.words} has `{name}` set to `{sent}`, but the component states `{use.value}`.",
	"help": $"Set it to `{use.value}`.",
} if {
	holder := component.holder
	some name, use in holder.attributes
	sent := lib.carried[name]
	sent != use.value
}

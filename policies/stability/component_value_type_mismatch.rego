# METADATA
# title: A component's fixed values fit their attributes.
# description: >-
#   Generated clients send the `value` of a resource's or a scope's attribute as it is written, and live check expects
#   it. It must be of the attribute's type.
# custom:
#   level: violation
#   avoid: |
#     component:
#       resource:
#         attributes:
#           - { ref: service.version, value: 2 }
#   prefer: |
#     component:
#       resource:
#         attributes:
#           - { ref: service.version, value: "2" }
package semgate.stability.component_value_type_mismatch

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains {
	"message": sprintf("%s gives `%s` the value %s, but its type is %s.", [definition.title(component), name, json.marshal(use.value), type]),
	"help": "Write a value of that type. Text that looks like a number needs quotes.",
	"context": {"attribute_key": name, "type": type},
	"subject": definition.subject(component),
	"place": {"part": array.concat(path, ["attributes", name]), "field": "value"},
} if {
	some component in input.registry.definitions.component
	some [path, carrier] in array.concat([[["resource"], component.resource]], [[["scopes", key], scope] | some key, scope in component.scopes])
	some name, use in carrier.attributes
	type := stability.value_type(definition.carried(input.registry, name, use))
	value := use.value
	not fits(value, type)
}

fits(_, "any")

fits(value, "string") if is_string(value)

fits(value, "boolean") if is_boolean(value)

fits(value, "double") if is_number(value)

fits(value, "int") if {
	is_number(value)
	round(value) == value
}

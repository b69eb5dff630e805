# METADATA
# title: No attribute lies under the name of another.
# description: |
#   Backends that store attributes as nested objects cannot hold a value and an object under one key. A deprecated
#   attribute's name is free to be a namespace.
# custom:
#   level: violation
#   replaceable: true
#   avoid: |
#     attribute: {name: shop.cart.id.source, value: web}
#   prefer: |
#     attribute: {name: shop.cart.id_source, value: web}
package semgate.advice.illegal_namespace

import data.semgate.advice.lib

findings contains {
	"context": {"attribute_key": name, "namespace": namespace},
	"message": $"Attribute `{name}` uses the attribute `{namespace}` as a namespace.",
	"help": $"Choose a name that does not start with `{namespace}.`.",
} if {
	name := lib.attribute.name
	some namespace in lib.attribute_namespaces
	data.names.attributes_set[namespace]
	not data.names.deprecated_attributes_set[namespace]
}

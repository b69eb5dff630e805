# METADATA
# title: An undefined attribute stays out of the registry's namespaces.
# description: |
#   A later release of the registry may define the same name with another meaning.
# custom:
#   level: information
#   replaceable: true
#   avoid: |
#     attribute: {name: http.request.tenant, value: t-1}
#   prefer: |
#     attribute: {name: shop.tenant.id, value: t-1}
package semgate.advice.extends_namespace

import data.semgate.advice.lib

findings contains {
	"context": {"attribute_key": name, "namespace": innermost},
	"message": $"Attribute `{name}` adds to the registry's namespace `{innermost}`.",
} if {
	name := lib.attribute.name
	not data.names.attributes_set[name]
	innermost := max([each | some each in lib.attribute_namespaces; data.names.namespaces_to_check_set[each]])
	not lib.under_template(name)
}

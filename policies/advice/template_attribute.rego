# METADATA
# title: An attribute is known only through a template.
# description: |
#   The registry defines the start of this name and leaves the rest to the sender. That is allowed; a key that is
#   always sent may deserve a definition of its own.
# custom:
#   level: information
#   avoid: |
#     attribute: {name: shop.cart.label.season, value: spring}
#   prefer: |
#     attribute: {name: shop.cart.season, value: spring}
package semgate.advice.template_attribute

import data.semgate.advice.lib

findings contains {
	"context": {"attribute_key": name, "template_name": definition.name},
	"message": $"Attribute `{name}` is an instance of the template `{definition.name}`.",
} if {
	name := lib.attribute.name
	definition := lib.attribute_definition
	lib.is_template(definition)
}

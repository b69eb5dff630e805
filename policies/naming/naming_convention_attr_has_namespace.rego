# METADATA
# title: An attribute has a namespace.
# description: >-
#   All attributes of a signal share one map, whichever library set them. A lowercase namespace and a dot keep two
#   meanings of `id` apart. Deprecated attributes are left alone.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: cart_id
#   prefer: |
#     attributes:
#       - key: shop.cart.id
package semgate.naming.naming_convention_attr_has_namespace

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s %s.", [definition.title(attribute), fault(attribute.name)]),
	"help": "Write it as `<namespace>.<name>`, such as `shop.cart.id`.",
	"context": {},
	"subject": definition.subject(attribute),
	"place": {"field": "name"},
} if {
	some attribute in definition.own_attributes
	not attribute.deprecated
	not regex.match(shape, attribute.name)
}

# With a pattern of its own, a registry chooses its letters itself.
shape := `^[^.]+\..` if {
	input.parameters.name_pattern
} else := `^[a-z0-9_]+\.[a-z0-9_.]+$`

fault(name) := "is not a lowercase name in a lowercase namespace" if {
	contains(trim(name, "."), ".")
} else := "has no namespace"

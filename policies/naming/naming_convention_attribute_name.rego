# METADATA
# title: The key of an attribute matches the name pattern.
# description: >-
#   Backends and generated code treat case and punctuation in different ways. A deprecated attribute is left alone,
#   since it can be neither renamed nor removed. The parameter `name_pattern` replaces the default pattern.
# custom:
#   level: violation
#   avoid: |
#     attributes:
#       - key: shop.cart__id
#   prefer: |
#     attributes:
#       - key: shop.cart.id
package semgate.naming.naming_convention_attribute_name

import data.semgate.lib.definition
import data.semgate.lib.naming

findings contains finding if {
	current := [attribute | some attribute in definition.own_attributes; not attribute.deprecated]
	some finding in naming.malformed(current)
}

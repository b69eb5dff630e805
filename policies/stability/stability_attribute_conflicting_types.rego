# METADATA
# title: An attribute has one type, wherever it is defined.
# description: >-
#   Stores keep one type for a key. A second definition, in a signal or over that of a dependency, must not give
#   it another. An enum counts as the type of its values.
# custom:
#   level: improvement
#   avoid: |
#     attributes:
#       - key: server.port # an int in the dependency
#         type: string
#   prefer: |
#     attributes:
#       - key: shop.server.port_name
#         type: string
package semgate.stability.stability_attribute_conflicting_types

import data.semgate.lib.definition
import data.semgate.lib.stability

findings contains finding(key, attribute, stability.value_type(first), "its first definition") if {
	some key, attribute in input.registry.definitions.attribute
	key != attribute.name
	first := input.registry.definitions.attribute[attribute.name]
	stability.value_type(first) != stability.value_type(attribute)
}

findings contains finding(name, attribute, stability.value_type(offer), whose) if {
	some name, offers in input.offered.attribute
	not input.registry.provenance.attribute[name].source
	attribute := input.registry.definitions.attribute[name]
	some offer in offers
	stability.value_type(offer) != stability.value_type(attribute)
	whose := sprintf("the one of `%s`", [input.dependencies[offer.dependency].name])
}

finding(key, attribute, other_type, whose) := {
	"message": sprintf("%s is defined here as %s, but %s is %s.", [definition.title(attribute), type, whose, other_type]),
	"help": "Refer to the other definition with `ref`, or choose another name.",
	"context": {"type": type, "other_type": other_type},
	"subject": definition.subject(attribute),
	"place": {"within": {"kind": "attribute", "name": key}, "field": "type"},
} if type := stability.value_type(attribute)

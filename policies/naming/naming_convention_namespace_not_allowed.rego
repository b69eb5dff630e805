# METADATA
# title: Names stay inside the allowed namespaces.
# description: >-
#   A name outside your own namespaces may clash with one that OpenTelemetry or another team defines later. The rule
#   runs when the parameter `allowed_namespaces` is set, and leaves imported and deprecated definitions alone.
# custom:
#   level: violation
#   avoid: |
#     # allowed_namespaces = ["shop"]
#     attributes:
#       - key: http.cart.id
#   prefer: |
#     attributes:
#       - key: shop.cart.id
package semgate.naming.naming_convention_namespace_not_allowed

import data.semgate.lib.definition

findings contains {
	"message": sprintf("%s is outside the allowed namespaces.", [definition.title(named)]),
	"help": sprintf("Put it under %s, or extend `allowed_namespaces`.", [definition.listed(allowed)]),
	"context": {"allowed_namespaces": sort(allowed)},
	"subject": definition.subject(named),
	"place": {"field": "name"},
} if {
	count(allowed) > 0
	some kind in ["attribute", "metric", "event", "span", "entity"]
	some named in definition.own(kind)
	not input.registry.provenance[kind][named.name].source
	not named.deprecated
	not inside(named.name)
}

allowed := {trim_right(namespace, ".*") | some namespace in input.parameters.allowed_namespaces}

inside(name) if {
	some namespace in allowed
	startswith(concat("", [name, "."]), concat("", [namespace, "."]))
}

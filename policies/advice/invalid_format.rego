# METADATA
# title: Names of attributes and metrics are lower-case words joined by dots and underscores.
# description: |
#   Backends and code generators rewrite other names, each in its own way. The key of a template attribute is free.
# custom:
#   level: violation
#   replaceable: true
#   avoid: |
#     attribute: {name: shop.cartId, value: c-1}
#   prefer: |
#     attribute: {name: shop.cart.id, value: c-1}
package semgate.advice.invalid_format

import data.semgate.advice.lib

help := "Start with a letter, and join lower-case words with single dots or underscores."

findings contains {
	"context": {"attribute_key": name},
	"message": $"The attribute name `{name}` is not well formed.",
	"help": help,
} if {
	name := lib.attribute.name
	not well_formed(name)
	not lib.under_template(name)
}

findings contains {
	"context": {"metric_name": name},
	"message": $"The metric name `{name}` is not well formed.",
	"help": help,
} if {
	name := input.sample.metric.name
	not well_formed(name)
}

well_formed(name) if regex.match(`^[a-z][a-z0-9]*([._][a-z0-9]+)*$`, name)

# METADATA
# title: The type of a span matches the name pattern.
# description: >-
#   Backends and generated code treat case and punctuation in different ways. One spelling for every span keeps a
#   query the same everywhere. The parameter `name_pattern` replaces the default pattern.
# custom:
#   level: violation
#   avoid: |
#     spans:
#       - type: Shop.Checkout
#   prefer: |
#     spans:
#       - type: shop.checkout
package semgate.naming.naming_convention_span_type

import data.semgate.lib.naming

findings contains finding if some finding in naming.malformed(input.registry.definitions.span)

# METADATA
# title: The name of a metric matches the name pattern.
# description: >-
#   Backends and generated code treat case and punctuation in different ways. One spelling for every metric keeps a
#   query the same everywhere. The parameter `name_pattern` replaces the default pattern.
# custom:
#   level: violation
#   avoid: |
#     metrics:
#       - name: shop.orderDuration
#   prefer: |
#     metrics:
#       - name: shop.order.duration
package semgate.naming.naming_convention_metric_name

import data.semgate.lib.naming

findings contains finding if some finding in naming.malformed(input.registry.definitions.metric)

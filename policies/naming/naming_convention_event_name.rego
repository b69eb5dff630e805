# METADATA
# title: The name of an event matches the name pattern.
# description: >-
#   Backends and generated code treat case and punctuation in different ways. One spelling for every event keeps a
#   query the same everywhere. The parameter `name_pattern` replaces the default pattern.
# custom:
#   level: violation
#   avoid: |
#     events:
#       - name: shop.order-placed
#   prefer: |
#     events:
#       - name: shop.order.placed
package semgate.naming.naming_convention_event_name

import data.semgate.lib.naming

findings contains finding if some finding in naming.malformed(input.registry.definitions.event)

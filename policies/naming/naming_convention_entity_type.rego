# METADATA
# title: The type of an entity matches the name pattern.
# description: >-
#   Backends and generated code treat case and punctuation in different ways. One spelling for every entity keeps a
#   query the same everywhere. The parameter `name_pattern` replaces the default pattern.
# custom:
#   level: violation
#   avoid: |
#     entities:
#       - type: shop..store
#   prefer: |
#     entities:
#       - type: shop.store
package semgate.naming.naming_convention_entity_type

import data.semgate.lib.naming

findings contains finding if some finding in naming.malformed(input.registry.definitions.entity)

# METADATA
# title: A component is never removed.
# description: >-
#   It says which resource and scopes the telemetry comes with, and applications that list it among their
#   `libraries` need it.
# custom:
#   level: violation
#   avoid: |
#     attributes: [] # the file had a component
#   prefer: |
#     component:
#       brief: Takes payments.
package semgate.compatibility.compatibility_component_removed

import data.semgate.lib.compatibility

findings contains object.union(finding, {"help": "Keep `component`: its dependents take their scopes from it."}) if some finding in compatibility.removals("component")

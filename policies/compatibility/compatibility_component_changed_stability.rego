# METADATA
# title: A stable component stays stable.
# description: >-
#   Stable is a promise that its resource, its scopes and what it emits will not change. A component that states
#   no stability is stable.
# custom:
#   level: violation
#   avoid: |
#     component:
#       stability: development # was stable
#   prefer: |
#     component:
#       stability: stable
package semgate.compatibility.compatibility_component_changed_stability

import data.semgate.lib.compatibility

findings contains object.union(finding, {"help": "Keep `stability: stable`."}) if some finding in compatibility.lost_stability("component")

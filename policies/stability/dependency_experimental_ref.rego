# METADATA
# title: What is not stable in a dependency is used only where the manifest allows it.
# description: >-
#   A dependency may change what it has not made stable. Using that takes `allow_experimental_ref: true` under
#   `configuration` in the manifest, and the group that uses it must not be stable itself. In `weaver_registry.yaml`
#   the default is false; with any other manifest the rule runs only when the key is written.
# custom:
#   level: violation
#   avoid: |
#     # weaver_registry.yaml, while a span refers to otel:thread.id
#     configuration:
#       allow_experimental_ref: false
#   prefer: |
#     configuration:
#       allow_experimental_ref: true
package semgate.stability.dependency_experimental_ref

import data.semgate.lib.definition

findings contains finding(dependency, use, "the manifest does not allow that", help) if {
	input.allow_experimental_ref == false
	some dependency in input.dependencies
	some use in dependency.uses
	use.stability != "stable"
	help := "Set `allow_experimental_ref: true` under `configuration` in the manifest, or use something stable."
}

findings contains finding(dependency, use, fault, "Lower that stability, or use something stable.") if {
	input.allow_experimental_ref == true
	some dependency in input.dependencies
	some use in dependency.uses
	use.stability != "stable"
	definition.stable(use.by)
	fault := sprintf("the stable %s relies on it", [definition.label(use.by.subject)])
}

finding(dependency, use, fault, help) := {
	"message": sprintf("%s of `%s` is only %s, and %s.", [definition.title(use.subject), dependency.name, use.stability, fault]),
	"help": help,
	"context": {"stability": use.stability, "used_by": object.get(use, ["by", "subject", "name"], null)},
	"subject": use.subject,
	"place": {"at": use.at},
}

# METADATA
# title: Every dependency is used.
# description: >-
#   A dependency that nothing imports or refers to still has to be fetched, kept up to date and reconciled with the
#   others.
# custom:
#   level: improvement
#   avoid: |
#     dependencies:
#       - schema_url: https://example.com/payments/1.0.0 # nothing refers to it
#   prefer: |
#     dependencies: []
package semgate.stability.dependency_unused

findings contains {
	"message": sprintf("Nothing is imported from `%s`, and nothing refers to it.", [dependency.name]),
	"help": "Remove the dependency, or use it through `ref`, `extends` or `imports`.",
	"context": {"dependency": dependency.name},
	"subject": {"kind": "file", "name": input.manifest},
	"place": {"at": dependency.at},
} if {
	some position, dependency in input.dependencies
	count(dependency.uses) == 0
	not position in named
}

# The dependencies that a `renamed_to` or an association reaches into.
named contains offer.dependency if {
	some offer in input.offered[_][_]
	offer.named
}

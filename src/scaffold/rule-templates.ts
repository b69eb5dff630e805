// Working rules to start from. Each only advises, so that it fails no project before it is made the team's own.
export const RULE_KINDS = ["definitions", "changes", "samples"] as const;
export type RuleKind = (typeof RULE_KINDS)[number];

const onDefinitions = (id: string) => ({
  rule: `# METADATA
# title: A metric carries no id.
# description: >-
#   Each value of an attribute starts a new time series, so an id belongs on a span or an event.
# custom:
#   format_version: 1
#   level: improvement # "violation" fails the gate.
#   parameters:
#     endings:
#       description: How the names of ids end.
#       default: [.id]
package semgate.house.${id}

import data.semgate.lib.definition

# \`semgate policy input --rule ${id}\` prints what \`input\` holds.
findings contains {
	"subject": definition.subject(metric),
	"place": {"attribute": name},
	"message": sprintf("Metric \`%s\` has a time series for each \`%s\`.", [metric.name, name]),
	"help": "Take the attribute off the metric.",
	"context": {"attribute_key": name},
} if {
	some metric in input.registry.definitions.metric
	some name, _ in metric.attributes
	strings.any_suffix_match(name, input.parameters.endings)
}
`,
  test: `package semgate.tests.${id}

import data.semgate.house.${id} as rule

messages(attribute) := {finding.message |
	metric := {"kind": "metric", "name": "job.duration", "attributes": {attribute: {}}}
	some finding in rule.findings with input as {"registry": {"definitions": {"metric": {metric.name: metric}}}}
}

test_an_id_is_reported if messages("job.id") == {"Metric \`job.duration\` has a time series for each \`job.id\`."}

test_another_attribute_is_not if count(messages("job.outcome")) == 0
`,
});

const onChanges = (id: string) => ({
  rule: `# METADATA
# title: A new brief on a stable definition is announced.
# description: >-
#   People decide from the brief what to record, so a new wording should reach them in a minor release.
# custom:
#   format_version: 1
#   level: improvement # "violation" fails the gate.
package semgate.compatibility.${id}

import data.semgate.lib.change as changes

# \`semgate policy input --rule ${id} --baseline main\` prints what \`input\` holds.
findings contains {
	"change": change.id,
	"class": "compatible", # Without a class, the finding makes the change breaking.
	"message": sprintf("The brief of %s changed.", [changes.label(change)]),
	"help": "Mention it in the release notes.",
} if {
	some change in input.changes
	change.field == "brief"
	changes.was_stable(change)
}
`,
  test: `package semgate.tests.${id}

import data.semgate.compatibility.${id} as rule
import data.semgate.lib.fixtures

messages(before, after) := {finding.message |
	some finding in rule.findings with input as fixtures.changed("metric", before, after)
}

test_a_new_brief_is_reported if {
	messages({"brief": "Carts."}, {"brief": "Open carts."}) == {"The brief of metric \`shop.cart\` changed."}
}

test_a_new_note_is_not if count(messages({"note": "Carts."}, {"note": "Open carts."})) == 0
`,
});

const onSamples = (id: string) => ({
  rule: `# METADATA
# title: The value of an attribute is short.
# description: >-
#   Backends cut long values off, and a long one is often a whole document that was sent by mistake.
# custom:
#   format_version: 1
#   level: improvement # "violation" fails the check.
#   parameters:
#     longest:
#       description: The most characters that a value may have.
#       default: 1024
package semgate.advice.${id}

# \`semgate policy input --rule ${id} --samples samples.json\` prints what \`input\` holds.
findings contains {
	"message": sprintf("\`%s\` is longer than %d characters.", [attribute.name, input.parameters.longest]),
	"help": "Shorten it, or send it as the body of an event.",
} if {
	attribute := input.sample.attribute
	is_string(attribute.value)
	count(attribute.value) > input.parameters.longest
}
`,
  test: `package semgate.tests.${id}

import data.semgate.advice.${id} as rule

messages(value) := {finding.message |
	sample := {"attribute": {"name": "job.name", "value": value}}
	some finding in rule.findings with input as {"sample": sample, "parameters": {"longest": 5}}
}

test_a_long_value_is_reported if messages("nightly") == {"\`job.name\` is longer than 5 characters."}

test_a_short_one_is_not if count(messages("daily")) == 0
`,
});

const TEMPLATES = { definitions: onDefinitions, changes: onChanges, samples: onSamples };

/** A rule and its test, by file name. */
export function ruleFiles(id: string, kind: RuleKind): Record<string, string> {
  const { rule, test } = TEMPLATES[kind](id);
  return { [`${id}.rego`]: rule, [`${id}_test.rego`]: test };
}

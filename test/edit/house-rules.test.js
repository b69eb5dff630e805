import { expect, test } from "vitest";
import { fix } from "../../src/edit/fix/fix.js";
import { rename } from "../../src/edit/rename/rename.js";
import { asFiles, attribute, metric, registryGroup } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { edited } from "./support.js";

const rule = (name, body) => `# METADATA
# title: A rule.
# description: It is ours.
# custom:
#   level: violation
package semgate.${name}

${body}
`;

const policies = () => [
  workspace({
    "frozen.rego": rule(
      "compatibility.frozen",
      `findings contains {"change": change.id, "message": "It is frozen.", "help": "Leave it."} if {
        some change in input.changes
        change.subject.name in {"a.frozen", "a.id"}
      }`,
    ),
    "owned.rego": rule(
      "house.owned",
      `import data.semgate.lib.definition
      import data.semgate.lib.fixes

      findings contains {"subject": definition.subject(metric), "message": "No owner.", "help": "Name one.", "fix": fix} if {
        some metric in input.registry.definitions.metric
        not metric.annotations.owner
        fix := fixes.answer("Name an owner", [{"op": "set", "path": ["annotations", "owner"], "value": "us"}])
      }`,
    ),
  }),
];

const young = { stability: "development" };
const metrics = ["a.frozen", "a.free"].map((name) => metric(name, [{ ref: "a.id" }], young));
const files = asFiles({ "a.yaml": { groups: [registryGroup("a", [attribute("a.id", young)]), ...metrics] } });

test("a reference stays where a house rule calls its move breaking", async () => {
  const { moved, kept } = await edited(rename, files, { from: "a.id", to: "a.key", policies: policies() });
  expect([moved, kept]).toMatchObject([1, [{ reason: "It would be a breaking change: It is frozen." }]]);
});

test("fix applies what a house rule offers", async () => {
  const { fixed, report } = await edited(fix, files, { policies: policies() });
  expect(fixed.map(({ title }) => title)).toEqual(["Name an owner", "Name an owner"]);
  expect(report.findings.filter(({ id }) => id === "owned")).toEqual([]);
});

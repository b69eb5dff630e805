import { expect, test } from "vitest";
import { writeFiles } from "../support/workspace.js";
import { CONFIG, PROJECT, sharedEditor } from "./project.js";

const ruleAgainst = (word) => `# METADATA
# title: A brief is finished.
# description: It goes into generated code.
# custom:
#   level: violation
package semgate.house.unfinished_brief

import data.semgate.lib.definition

findings contains {"subject": definition.subject(attribute), "message": "Unfinished.", "help": "Finish it."} if {
	some attribute in input.registry.definitions.attribute
	contains(attribute.brief, "${word}")
}
`;

const editor = sharedEditor({
  ...PROJECT,
  "semgate.toml": `policies = ["rules"]\n${CONFIG}`,
  "rules/unfinished_brief.rego": ruleAgainst("TODO"),
});

test("a house rule follows edits of the prose that it reads, and of its own file", async () => {
  await editor.replace("model/attributes.yaml", "A wish.", "TODO.");
  expect(await editor.findings()).toEqual(["model/attributes.yaml:12 unfinished_brief"]);
  await editor.replace("model/attributes.yaml", "TODO.", "Later.");
  expect(await editor.findings()).toEqual([]);

  writeFiles(editor.folder, { "rules/unfinished_brief.rego": ruleAgainst("Later") });
  await expect
    .poll(() => editor.findings(), { timeout: 60_000 })
    .toEqual(["model/attributes.yaml:12 unfinished_brief"]);
});

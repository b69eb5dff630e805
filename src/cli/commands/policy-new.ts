import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../../files/read.js";
import { printable } from "../../findings/printable.js";
import { writeNewRule } from "../../scaffold/new-rule.js";
import { RULE_KINDS } from "../../scaffold/rule-templates.js";
import { defineCommand } from "../command.js";
import { projectRules } from "../house-options.js";
import { loadSettings } from "../settings.js";
import { print } from "../terminal.js";

const RUN_BY = { definitions: "validate", changes: "validate --baseline main", samples: "live-check" };

const isFolder = (location: string): boolean =>
  fs.statSync(location, { throwIfNoEntry: false })?.isDirectory() ?? false;
const isWithin = (folder: string, outer: string): boolean => !path.relative(outer, folder).startsWith("..");

export const command = defineCommand({
  positionals: [{ name: "id", required: true, describe: "The rule's id, such as metric_has_owner" }],
  flags: {
    on: { type: "string", choices: RULE_KINDS, default: "definitions", describe: "What the rule judges" },
    folder: { type: "string", describe: "Where to write it; the first of `policies` in semgate.toml, or ./policies" },
  },
  examples: [
    ["semgate policy new metric_has_owner", "A rule on the registry's definitions"],
    ["semgate policy new keep_units --on changes", "A rule on the changes since the baseline"],
    ["semgate policy new no_card_numbers --on samples", "A rule for live check"],
  ],
  async run({ positionals: [id = ""], flags }) {
    const settings = await loadSettings(flags);
    const { policies = [], registry, file: config } = settings.project;
    const folder =
      flags.folder ?? policies.find(isFolder) ?? displayPath(path.join(path.dirname(config ?? "."), "policies"));
    // The folder may be configured before it holds anything.
    const project = { ...settings.project, policies: policies.filter(fs.existsSync) };
    const known = await projectRules(isFolder(folder) ? [folder] : [], { ...settings, project });
    const written = writeNewRule(id, flags.on, folder, known);
    const isFound = [...policies, ...(registry === undefined ? [] : [registry])].some((outer) =>
      isWithin(folder, outer),
    );
    const lines = [
      ...written.map((file) => `wrote    ${displayPath(file)}`),
      "",
      "They hold a working example. Make it your own, and then:",
      `  semgate policy test ${folder}`,
      `  semgate ${RUN_BY[flags.on]}${isFound ? "" : ` --policy ${folder}`}`,
      ...(isFound ? [] : [`To run it without the flag, add ${folder} to \`policies\` in semgate.toml.`]),
    ];
    if (!flags.quiet) print(lines.map(printable).join("\n"));
    return 0;
  },
});

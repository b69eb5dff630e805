import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { Rule } from "../verdict/rules.js";
import { type RuleKind, ruleFiles } from "./rule-templates.js";

function refuseId(id: string, known: readonly Rule[]): void {
  if (!/^[a-z][a-z\d_]*$/.test(id) || id.endsWith("_test")) {
    throw new SemgateError(`\`${id}\` cannot be the id of a rule.`, {
      help: "Use lower-case letters, digits and `_`, as in `metric_has_owner`, and do not end it in `_test`.",
    });
  }
  const taken = known.find((rule) => rule.id === id);
  if (!taken) return;
  const owner = taken.file ? `The rule in ${taken.file}` : "A built-in rule";
  throw new SemgateError(`${owner} has the id \`${id}\`.`, { help: "Choose another." });
}

/** Writes a rule and its test, and gives their paths. No file is ever replaced. */
export function writeNewRule(id: string, kind: RuleKind, folder: string, known: readonly Rule[]): string[] {
  refuseId(id, known);
  const files = Object.entries(ruleFiles(id, kind)).map(([name, text]) => ({ file: path.resolve(folder, name), text }));
  const taken = files.find(({ file }) => fs.existsSync(file));
  if (taken) throw new SemgateError(`${displayPath(taken.file)} exists already.`, { help: "Choose another id." });
  for (const { file, text } of files) writeAtomically(file, text);
  return files.map(({ file }) => file);
}

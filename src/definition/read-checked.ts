import { readText } from "../files/read.js";
import type { Finding } from "../findings/finding.js";
import type { Json } from "../json/value.js";
import type { Validator } from "../schema/validator.js";
import { parseYaml } from "../yaml/parse.js";
import { SourceText } from "../yaml/source-text.js";
import { checkWritten } from "./check-written.js";
import { readProblem, schemaFinding } from "./problems.js";

/** Reads a manifest, a package or a lock file. What is wrong goes to `findings`; with an error there is no result. */
export function readChecked(
  { file, label, text }: { file: string; label: string; text?: string },
  validate: Validator,
  findings: Finding[],
): { source: SourceText; value: Json } | undefined {
  try {
    const source = new SourceText(text ?? readText(file, label), label);
    const { value, problems } = checkWritten(validate, parseYaml(source.text, label));
    for (const found of problems) findings.push(schemaFinding(source, found, "manifest_invalid"));
    return problems.every(({ tolerated }) => tolerated) ? { source, value } : undefined;
  } catch (error) {
    findings.push(readProblem("manifest_invalid", label, error));
    return undefined;
  }
}

// The `fix` of a finding, as schemas/fix.schema.json describes it.
import type { Finding } from "../../findings/finding.js";
import type { JsonObject } from "../../json/value.js";
import { schemaProblems } from "../../schema/explain.js";
import { validate } from "../../schema/generated/fix.js";
import { Refusal } from "../refusal.js";
import type { Place } from "../site.js";
import type { Operation } from "../yaml/operation.js";

export type FixEdit =
  | (Operation & { readonly at?: Place })
  | { readonly op: "restore"; readonly at: Place; readonly with?: JsonObject }
  | { readonly op: "version"; readonly to: string };

export type Remedy = { readonly title: string; readonly edits: readonly FixEdit[] };

export type Fix = Partial<Remedy> & { readonly keeps_meaning?: boolean; readonly choices?: readonly Remedy[] };

/** Throws a Refusal for a fix that does not follow the format. */
export function fixOf({ fix: written }: Finding): Fix {
  if (written === undefined) return {};
  const [problem] = validate(written) ? [] : schemaProblems(validate, written);
  if (!problem) return written as Fix;
  const where = ["fix", ...problem.path].join(".");
  throw new Refusal(`The rule's fix is malformed at \`${where}\`: ${problem.message}`, { help: problem.help });
}

import { SemgateError } from "../../findings/semgate-error.js";
import { type Configured, runGate, type ValidateOptions } from "../../gate/validate.js";
import { openHouseRules } from "../../verdict/open-house-rules.js";
import { fails, type ReportFinding } from "../../verdict/report.js";
import { withEdits } from "../drafts.js";
import { openEditable } from "../open-registry.js";
import { planRename, type RenameResult } from "./plan-rename.js";
import type { Renaming } from "./subject.js";

export type RenameOptions = Omit<ValidateOptions, "baseline"> &
  Renaming & {
    /** Renames even if the result fails a rule that the registry passes now. */
    readonly force?: boolean;
  };

/** Works out a rename that the project's own rules accept. `writeEdits` writes the result. */
export async function rename(options: RenameOptions, configured?: Configured): Promise<RenameResult> {
  const { from, to, force, failOn = "violation" } = options;
  const registry = await openEditable(options.registry, options);
  const settings = { ...options, advicePolicies: configured?.live_check?.advice_policies };
  const where = { registry: registry.checkout, source: options.source };
  const house = options.skipPolicies ? undefined : await openHouseRules(settings, where);
  const result = await planRename(registry, options, options, house);
  if (force || result.edits.length === 0) return result;
  const failing = async (unsaved = options.unsaved): Promise<ReportFinding[]> => {
    const source = { ...options.source, notify: undefined };
    const { report } = await runGate({ ...options, baseline: undefined, source, unsaved }, configured);
    return report.findings.filter((finding) => fails(finding, failOn));
  };
  const after = await failing(withEdits(options.unsaved ?? new Map(), result.edits));
  // The new definition is a copy, so it may fail where the old one did.
  const keyOf = ({ id, subject }: ReportFinding): string =>
    `${id} ${subject.kind} ${subject.name === to ? from : subject.name}`;
  const known = new Set(after.length > 0 ? (await failing()).map(keyOf) : []);
  const added = after.find((finding) => !known.has(keyOf(finding)));
  if (!added) return result;
  const help = `${added.help ?? ""} To rename all the same, pass --force.`.trim();
  throw new SemgateError(`The rename would fail the rule ${added.id}: ${added.message}`, { help });
}

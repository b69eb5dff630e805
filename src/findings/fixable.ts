import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../json/value.js";

type MayOfferFix = { readonly fix?: Json; readonly context: JsonObject };

/** Weaver refuses a key that it does not know on a finding, so a policy for both tools puts its fix in the context. */
export const writtenFix = ({ fix, context }: MayOfferFix): Json | undefined => fix ?? context.semgate_fix;

/** Whether `semgate fix` takes the finding on: it counts, and its rule offers one right answer. */
export function isFixable(finding: MayOfferFix & { readonly waiver?: unknown }): boolean {
  const fix = writtenFix(finding);
  return finding.waiver === undefined && isJsonObject(fix) && isJsonArray(fix.edits);
}

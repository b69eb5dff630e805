import { isJsonArray, isJsonObject } from "../json/value.js";
import type { Finding } from "./finding.js";

/** Whether `semgate fix` takes the finding on: it counts, and its rule offers one right answer. */
export function isFixable({ fix, waiver }: Pick<Finding, "fix"> & { readonly waiver?: unknown }): boolean {
  return waiver === undefined && isJsonObject(fix) && isJsonArray(fix.edits);
}

// What the gate says of an edit.
import { messageOf } from "../diff/describe.js";
import { differenceOf } from "../diff/differences.js";
import type { Kind } from "../document/normalized-types.js";
import { classedChanges } from "../gate/classed-changes.js";
import type { ChangeClass } from "../gate/judge.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";

/** A change to a definition, in the gate's words. */
export type Consequence = { readonly kind: Kind; readonly name: string; readonly message: string };

/** The changes that are at least as grave as `least`. */
export async function changesOf(
  before: Registry,
  after: Registry,
  least: ChangeClass,
  house?: HouseRules,
): Promise<Consequence[]> {
  const compared = await classedChanges(after, before, { house });
  const gravity = (given: ChangeClass): number => ["editorial", "compatible", "breaking"].indexOf(given);
  return compared.changes
    .filter((change) => gravity(change.class) >= gravity(least))
    .map((change) => {
      const objection = compared.findings.find((finding) => finding.change === change.id);
      return { ...change.subject, message: objection?.message ?? messageOf(differenceOf(change, compared)) };
    });
}

// A name can have several definers: the core rules refuse that, but a baseline or a `prefix: true` may have it.
// These choices equal Weaver's wherever its result does not depend on the order in which it happens to read the
// files, and never depend on the ids of groups.
import type { Member, OpenGroup } from "./member.js";

/** A member at its place; `position` counts through all members in the order in which they are written. */
export type Placed = { readonly group: OpenGroup; readonly member: Member; readonly position: number };

const fileOf = ({ group }: Placed) => group.origin.file;
const isOriginal = ({ member }: Placed): boolean => member.lineage === undefined;

/** What the name means once every file is read. `definers` are in the order of their positions. */
export function finalDefiner(definers: readonly Placed[]): Placed | undefined {
  const last = definers.at(-1);
  if (!last || definers.every((definer) => fileOf(definer) === fileOf(last))) return last;
  return definers.find(isOriginal) ?? definers[0];
}

/** What the name means at `use`, if that is settled before any dependency is asked. */
export function nearDefiner(definers: readonly Placed[], use: Placed): Placed | undefined {
  const [only] = definers;
  if (only && definers.length === 1 && isOriginal(only) && fileOf(only) !== fileOf(use)) return only;
  const above = definers.findLast((definer) => fileOf(definer) === fileOf(use) && definer.position < use.position);
  const isDefinedElsewhere = definers.some((definer) => isOriginal(definer) && fileOf(definer) !== fileOf(use));
  return above ?? (isDefinedElsewhere ? finalDefiner(definers) : undefined);
}

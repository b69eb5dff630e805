// A registry that follows a dependency's rename drops the old name, so no definition of its own tells of the rename.
import { normalizedDocument } from "../document/normalized.js";
import type { Definition, NormalizedDocument } from "../document/normalized-types.js";
import { dependencyDocuments } from "../gate/rule-input.js";
import { getOwn } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { Difference } from "./change.js";
import { summaryOf } from "./differences.js";

const KINDS = ["attribute", "metric", "event"] as const;
type Kind = (typeof KINDS)[number];

/** The first name in the chain of `name`'s successors that the registry uses. */
function successorUsed(kind: Kind, name: string, current: NormalizedDocument, offered: readonly NormalizedDocument[]) {
  const seen = new Set<string>();
  let next: string | undefined = name;
  while (next !== undefined && !seen.has(next)) {
    const at: string = next;
    const used = getOwn(current.definitions[kind], at);
    if (used) return used;
    seen.add(at);
    next = offered.map(({ definitions }) => getOwn(definitions[kind], at)?.deprecated?.renamed_to).find(Boolean);
  }
  return undefined;
}

/** What the baseline took from a dependency, and the registry has replaced with the successor that it names. */
export function dependencyRenames(registry: Registry, baseline: Registry): Difference[] {
  const [before, after] = [normalizedDocument(baseline), normalizedDocument(registry)];
  const isDropped = (kind: Kind, { name }: Definition): boolean =>
    getOwn(before.provenance[kind], name)?.source !== undefined && !Object.hasOwn(after.definitions[kind], name);
  const dropped = KINDS.flatMap((kind) =>
    Object.values(before.definitions[kind]).flatMap((old) => (isDropped(kind, old) ? [{ kind, old }] : [])),
  );
  // A package has no dependencies at hand, but the baseline may have had the deprecation already.
  const offered = dropped.length > 0 ? [...dependencyDocuments(registry.dependencies), before] : [];
  return dropped.flatMap(({ kind, old }): Difference[] => {
    const successor = successorUsed(kind, old.name, after, offered);
    if (!successor) return [];
    const subject = { kind, name: old.name };
    return [
      {
        action: "renamed",
        subject,
        refines: old.refines,
        renamed_to: successor.name,
        before: summaryOf(old),
        after: summaryOf(successor),
      },
    ];
  });
}

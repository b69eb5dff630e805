// `inherit_attributes` and `exclude_attributes`: a group keeps only some of what it inherits.
import type { GroupDefinition, Reference } from "../definition/model.js";
import type { Member } from "./member.js";
import { matcherOf } from "./patterns.js";
import type { Resolution } from "./resolution.js";

type Base = { readonly id: string; readonly members: readonly Member[] };

/** What `group` keeps of `base`. An attribute that it also has among `listed` is always kept. */
export function narrowed(
  resolution: Resolution,
  group: GroupDefinition,
  base: Base,
  listed: readonly Member[],
): readonly Member[] {
  const { narrowing } = group;
  if (!narrowing) return base.members;
  const names = base.members.map(({ name }) => name);
  const matched = (use: Reference): string[] => {
    const found = names.filter(matcherOf(use.name));
    if (found.length > 0) return found;
    resolution.reportUnknown("reference_unknown_attribute", use, () => names, {
      message: `\`${base.id}\` has no attribute \`${use.name}\`.`,
      help: "Remove the entry.",
    });
    return [];
  };
  const kept = new Set(narrowing.kept?.flatMap(matched) ?? names);
  const identity = base.members.filter(({ fields }) => fields.role === "identifying").map(({ name }) => name);
  for (const use of narrowing.dropped) {
    for (const name of matched(use)) {
      kept.delete(name);
      if (name !== use.name) continue;
      if (identity.includes(name)) {
        const message = `\`${name}\` identifies \`${base.id}\`, so it cannot be left out.`;
        resolution.report("refinement_changes_identity", use.origin, {
          message,
          help: "Keep it, or define a new entity.",
        });
      } else if (listed.some((member) => member.name === name)) {
        const message = `\`${name}\` is both excluded and listed under \`attributes\`.`;
        resolution.report("reference_conflict", use.origin, { message, help: "Remove one of the two." });
      }
    }
  }
  for (const name of [...identity, ...listed.map((member) => member.name)]) kept.add(name);
  resolution.narrowings.push({ group, base: base.id, dropped: base.members.filter(({ name }) => !kept.has(name)) });
  return base.members.filter(({ name }) => kept.has(name));
}

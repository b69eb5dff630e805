// `extends`, `ref_group` and refinements that name a dependency's group.
import type { GroupDefinition, Reference } from "../definition/model.js";
import { stringifyJson } from "../json/stringify.js";
import { groupWithId, mergeGroups, type OfferedGroup } from "./dependency-groups.js";
import { isExcluded, reportExcluded } from "./exclusion.js";
import { type OpenGroup, settledMember } from "./member.js";
import { prefixOf, type Resolution, type Target } from "./resolution.js";

export function offeredParents(resolution: Resolution, { name, dependency }: Target): OfferedGroup[] {
  return (dependency ? [dependency] : resolution.dependencies).flatMap((via) => {
    const group = groupWithId(via.registry, name);
    return group ? [{ group, owner: via.registry, via }] : [];
  });
}

const contentOf = ({ group }: OfferedGroup): string =>
  stringifyJson([group.brief, group.stability, group.unit, group.attributes.map(({ name, fields }) => [name, fields])]);

function choose(resolution: Resolution, offered: readonly OfferedGroup[], use: Reference): OfferedGroup | undefined {
  const sorted = resolution.sortedDependencies.flatMap((dependency) => offered.filter(({ via }) => via === dependency));
  if (offered.some(({ group }) => group.derived)) return mergeGroups(resolution, sorted, use);
  const [first] = offered;
  if (!first || offered.every((other) => contentOf(other) === contentOf(first))) return sorted[0];
  // Weaver accepts this and takes the first in the manifest, so that result stands.
  const prefixes = offered.map(({ via }) => prefixOf(via));
  resolution.report("reference_order_matters", use.origin, {
    message: `\`${use.name}\` differs between ${prefixes.join(" and ")}; the first in the manifest is used.`,
    help: `Choose with a prefix, such as \`${prefixes[0]}:\`.`,
  });
  return first;
}

/** One of `offered` to inherit from, or nothing once the reason is reported. */
export function dependencyParent(
  resolution: Resolution,
  offered: readonly OfferedGroup[],
  child: GroupDefinition,
  use: Reference,
): OpenGroup | undefined {
  const open = offered.filter(({ group }) => !isExcluded(group));
  if (open.length === 0) return reportExcluded(resolution, use.name, use.origin);
  const chosen = choose(resolution, open, use);
  if (!chosen) return undefined;
  resolution.uses.push({ dependency: chosen.via, target: chosen.group, by: child.id, origin: use.origin });
  resolution.explain(`\`${child.id}\` builds on \`${use.name}\` from ${prefixOf(chosen.via)}.`);
  const { attributes, ...fields } = chosen.group;
  return { ...fields, members: attributes.map((attribute) => settledMember(attribute, chosen.via)) };
}

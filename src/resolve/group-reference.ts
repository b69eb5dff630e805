// `- ref: otel:span.http.server` among the groups: a dependency's group, re-exported with overrides.
import { type GroupDefinition, inside, type Reference } from "../definition/model.js";
import {
  bareName,
  derivationOf,
  groupsCalled,
  mergeGroups,
  type OfferedGroup,
  upgradedGroup,
} from "./dependency-groups.js";
import { isExcluded, reportExcluded } from "./exclusion.js";
import { inherited, layered, type Member, type OpenGroup, settledMember } from "./member.js";
import type { Group } from "./model.js";
import { narrowed } from "./narrowing.js";
import { mergeAnnotations } from "./refinement.js";
import { prefixOf, type Resolution } from "./resolution.js";

const OVERRIDABLE = ["brief", "note", "display_name", "annotations", "entity_associations", "namespace"] as const;

function referencedGroup(resolution: Resolution, { type }: GroupDefinition, use: Reference): OfferedGroup | undefined {
  const exists = (name: string) =>
    resolution.dependencies.some(({ registry }) => groupsCalled(registry, name, type)[0]);
  const target = resolution.target(use, exists);
  if (!target) return undefined;
  const searched = resolution.searchedFor(target);
  const found = searched.flatMap((via) =>
    groupsCalled(via.registry, target.name, type).map((group) => ({ group, owner: via.registry, via })),
  );
  const open = found.filter(({ group }) => !isExcluded(group)).map((offered) => upgradedGroup(resolution, offered));
  const types = [...new Set(open.map(({ group }) => group.type))];
  if (types.length > 1) {
    return resolution.report("reference_conflict", use.origin, {
      message: `\`${use.name}\` names more than one kind of group: ${types.join(", ")}.`,
      help: `Choose with ${types.map((kind) => `\`${kind}_ref\``).join(" or ")}.`,
    });
  }
  if (open.length > 0) return mergeGroups(resolution, open, { ...use, name: target.name });
  if (found.length > 0) return reportExcluded(resolution, use.name, use.origin);
  const known = () =>
    searched.flatMap(({ registry }) => registry.groups.flatMap((group) => [group.id, bareName(group)]));
  const where = target.dependency ? `${prefixOf(target.dependency)} has no` : "No dependency has a";
  return resolution.reportUnknown("reference_unknown_group", { ...use, name: target.name }, known, {
    message: `${where} ${type === "undefined" ? "group" : type.replace("_", " ")} \`${target.name}\`.`,
    help: "A group reference names a dependency's group. To build on one of your own, use `extends`.",
  });
}

/** An attribute that the referenced group already has stays what it is, with or without a prefix. */
function checkOverrides(resolution: Resolution, own: readonly Member[], { id, attributes }: Group): void {
  for (const { name, type, fields, dependency, mentions } of own) {
    const origin = mentions[0]?.origin;
    // A prefixed reference has been checked already.
    if (dependency || !origin || !attributes.some((attribute) => attribute.name === name)) continue;
    const key = type ? "type" : (["stability", "deprecated"] as const).find((field) => fields[field] !== undefined);
    if (!key) continue;
    resolution.report("reference_forbidden_override", inside(origin, key), {
      message: `\`${name}\` comes with \`${id}\` from a dependency, so its \`${key}\` cannot be overridden.`,
      help: type ? `Write \`ref: ${name}\`, or choose another name.` : `Remove \`${key}\`.`,
    });
  }
}

export function openReference(
  resolution: Resolution,
  { group, own, ref }: { group: GroupDefinition; own: readonly Member[]; ref: Reference },
): OpenGroup | undefined {
  const offered = referencedGroup(resolution, group, ref);
  if (!offered) return undefined;
  const { attributes, ...target } = offered.group;
  const { via } = offered;
  resolution.uses.push({ dependency: via, target: offered.group, by: target.id, origin: ref.origin });
  checkOverrides(resolution, own, offered.group);
  const members = attributes.map((attribute) => inherited(settledMember(attribute, via), target.id));
  const lent = narrowed(resolution, group, { id: target.id, members }, own);
  const fields = OVERRIDABLE.filter((field) => group[field] !== undefined);
  const overrides = own.flatMap(({ name, fields: set, mentions }) => {
    const isAdded = !attributes.some((attribute) => attribute.name === name);
    return [...(isAdded ? [""] : []), ...Object.keys(set), ...(mentions[0]?.members ? ["members"] : [])].map(
      (key) => `attributes/${name}/${key}`,
    );
  });
  // Leaving an attribute out also says something of its level, and so conflicts with another that sets it.
  for (const { name } of members.filter((member) => !lent.includes(member)))
    overrides.push(`attributes/${name}/`, `attributes/${name}/requirement_level`);
  const { ancestor, overridden } = derivationOf(offered);
  const changed = [...fields, ...overrides].map((field) => field.replace(/\/$/, "")).join(", ");
  resolution.explain(`\`${target.id}\` is taken from ${prefixOf(via)}${changed && `, overriding ${changed}`}.`);
  // An import that only narrows its signal is still the dependency's.
  const isImport = group.origin.path[0] === "imports";
  return {
    ...target,
    ...Object.fromEntries(fields.map((field) => [field, group[field]])),
    annotations: group.annotations ? mergeAnnotations(target.annotations, group.annotations) : target.annotations,
    associated: group.entity_associations ? undefined : target.associated,
    origin: group.origin,
    provenance: isImport ? target.provenance : { schema_url: resolution.schemaUrl, path: group.origin.file.provenance },
    via,
    derived: { ancestor, overridden: [...new Set([...overridden, ...fields, ...overrides])].sort() },
    members: layered([...lent, ...own]),
  };
}

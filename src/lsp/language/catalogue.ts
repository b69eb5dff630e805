// Everything that a name in a registry's files can mean: its own definitions, and those that its dependencies offer.
import path from "node:path";
import { type AttributeFields, type EnumMember, inside, type Origin } from "../../definition/model.js";
import { namesOf } from "../../document/normalized-names.js";
import { subjectOf } from "../../document/signal-names.js";
import { isExcluded } from "../../resolve/exclusion.js";
import { ownName } from "../../resolve/group-names.js";
import type { Attribute, Group, Registry } from "../../resolve/model.js";
import { prefixOf } from "../../resolve/resolution.js";
import { allDependencies } from "../../resolve/versions.js";
import { pathInside } from "../places.js";
import type { Role } from "./roles.js";

export type Named = {
  /** `attribute`, `member`, or a group's type. */
  readonly kind: string;
  readonly name: string;
  readonly origin: Origin;
  readonly fields: Pick<AttributeFields, "brief" | "note" | "stability" | "deprecated" | "annotations">;
  /** The prefix of the dependency that offers it. */
  readonly prefix?: string;
  /** For a member, the one that holds it. */
  readonly attribute?: Attribute;
  readonly group?: Group;
  readonly member?: EnumMember;
};

function attributeEntries(attribute: Attribute, prefix?: string): Named[] {
  const { name, type, fields, mentions } = attribute;
  const origin = mentions.at(-1)?.origin;
  if (!origin) return [];
  const members = (typeof type === "string" || prefix ? [] : type.members).map((member, index) => {
    const at = inside(origin, "type", "members", index);
    return { kind: "member", name: member.id, origin: at, fields: member, attribute, member };
  });
  return [{ kind: "attribute", name, origin, fields, prefix, attribute }, ...members];
}

function groupEntries(group: Group, prefix?: string): Named[] {
  // Nobody wrote the group that holds the attributes of a definition/2 file.
  if (group.origin.path.length === 1) return [];
  return [{ kind: group.type, name: ownName(group), origin: group.origin, fields: group, prefix, group }];
}

function entriesOf(registry: Registry): Named[] {
  const { attributes, borrowed } = namesOf(registry);
  const own = [
    ...Object.values(attributes)
      .filter(({ name, ancestor }) => !borrowed.has(name) && ancestor === registry.schemaUrl)
      .flatMap((attribute) => attributeEntries(attribute)),
    ...[...registry.groups, ...registry.internalGroups].flatMap((group) => (group.via ? [] : groupEntries(group))),
  ];
  const offered = registry.dependencies.flatMap((dependency) => {
    const [prefix, { roots, groups }] = [prefixOf(dependency), dependency.registry];
    return [
      ...[...roots.values()].flatMap(({ attribute }) => attributeEntries(attribute, prefix)),
      ...groups.flatMap((group) => groupEntries(group, prefix)),
    ];
  });
  return [...own, ...offered.filter(({ fields }) => !isExcluded(fields))];
}

const known = new WeakMap<Registry, Named[]>();

/** The registry's own first. */
export function catalogueOf(registry: Registry): readonly Named[] {
  const entries = known.get(registry) ?? entriesOf(registry);
  known.set(registry, entries);
  return entries;
}

export function candidatesFor(registry: Registry, { kind, isForeign }: Role): Named[] {
  return catalogueOf(registry).filter(
    (named) => (kind === "group" ? named.group : named.kind === kind) && !(isForeign && named.prefix === undefined),
  );
}

/** How a reference in this role names it. */
export const spellingOf = ({ name, group }: Named, { byId }: Role): string => (byId && group ? group.id : name);

/** What a reference means, with or without a dependency's prefix. */
export function lookUp(candidates: readonly Named[], role: Role, written: string): Named | undefined {
  const isWritten = ({ prefix }: Named, name: string): boolean =>
    written === name || (prefix !== undefined && written === `${prefix}:${name}`);
  const hasOtherName = (named: Named): boolean =>
    named.group !== undefined &&
    [named.name, named.group.id, subjectOf(named.group).name].some((it) => isWritten(named, it));
  return candidates.find((named) => isWritten(named, spellingOf(named, role))) ?? candidates.find(hasOtherName);
}

/** Where on this machine something is written. A dependency that was downloaded lies in the cache. */
export function fileOfOrigin(registry: Registry, { file }: Origin): string | undefined {
  const all = [registry, ...allDependencies(registry.dependencies)];
  const owner = all.find(({ files }) => files.some((it) => it === file));
  if (owner) return path.join(owner.checkout.path, pathInside(owner, file));
  return all.find(({ published }) => published?.resolved.label("") === file.source.label)?.published?.resolved.path;
}

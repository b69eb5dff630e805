// `imports`: the dependencies' groups that become part of this registry.
import { type GroupType, IMPORT_KINDS, type Import, type Reference } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import {
  bareName,
  derivationOf,
  groupWithId,
  mergeGroups,
  type OfferedGroup,
  upgradedGroup,
} from "./dependency-groups.js";
import { isExcluded, reportExcluded } from "./exclusion.js";
import { ownName } from "./group-names.js";
import { importedAttribute } from "./import-attributes.js";
import { byName } from "./member.js";
import type { Group, Root } from "./model.js";
import { isPattern, matcherOf } from "./patterns.js";
import { prefixOf, type Resolution, type Target } from "./resolution.js";

/** A group that the component names, and which is imported for that reason. */
export type ImpliedImport = Target & Reference & { readonly kind: GroupType };

type Request = {
  readonly imports: readonly Import[];
  readonly implied: readonly ImpliedImport[];
  /** Import all that is not excluded. */
  readonly everything: boolean;
  readonly own: readonly Group[];
};

type Wanted = { readonly offered: OfferedGroup; readonly use: Reference };

/** The names under which a group can be imported. */
function importNames({ id, type, dialect, name, metric_name }: Group): (string | undefined)[] {
  const bareId = id.replace(new RegExp(`^(?:${type}|registry)\\.`), "");
  if (dialect === 2 || type === "entity") return [id, bareId, metric_name ?? name];
  return [type === "attribute_group" || type === "span" ? id : type === "metric" ? metric_name : name];
}

const allGroups = (resolution: Resolution): OfferedGroup[] =>
  resolution.sortedDependencies.flatMap((via) =>
    via.registry.groups.map((group) => ({ group, owner: via.registry, via })),
  );

function indexBy(all: readonly OfferedGroup[], namesOf: (group: Group) => (string | undefined)[]) {
  const index = new Map<string, OfferedGroup[]>();
  for (const offered of all) {
    for (const name of new Set(namesOf(offered.group)))
      if (name) index.set(name, [...(index.get(name) ?? []), offered]);
  }
  return index;
}

function explicitUses(resolution: Resolution, all: readonly OfferedGroup[], imports: readonly Import[]) {
  const uses = new Map<OfferedGroup, Reference>();
  const indexes = new Map<Import["kind"], Map<string, OfferedGroup[]>>();
  const exists = (name: string) => resolution.dependencies.some(({ registry }) => groupWithId(registry, name));
  for (const use of imports) {
    const target = resolution.target(use, exists);
    if (!target) continue;
    const index =
      indexes.get(use.kind) ??
      indexBy(all, (group) => (group.type === IMPORT_KINDS[use.kind] ? importNames(group) : []));
    indexes.set(use.kind, index);
    const searched = resolution.searchedFor(target);
    const called = (name: string) => index.get(name)?.filter(({ via }) => searched.includes(via)) ?? [];
    const matched = (isPattern(target.name) ? [...index.keys()].filter(matcherOf(target.name)) : [target.name]).flatMap(
      called,
    );
    for (const offered of matched) if (!uses.has(offered)) uses.set(offered, use);
    const known = () => [...index.keys()].filter((name) => called(name).length > 0);
    const suggestion = matched.length > 0 ? undefined : resolution.suggest(target.name, known);
    resolution.imports.push({ ...use, matches: new Set(matched).size, suggestion });
  }
  return uses;
}

/** Weaver keeps a group once for each dependency that offers it; only overridden ones have to become one. */
function withOverridesMerged(resolution: Resolution, wanted: readonly Wanted[], own: readonly Group[]): Wanted[] {
  const keyOf = (group: Group): string => `${group.type} ${bareName(group)}`;
  const referenced = new Set(own.filter(({ derived }) => derived).map(keyOf));
  const overridden = new Set(wanted.flatMap(({ offered: { group } }) => (group.derived ? [keyOf(group)] : [])));
  const isPlain = ({ offered: { group } }: Wanted): boolean => !group.derived && group.parent?.type === group.type;
  const merged = new Set<string>();
  return wanted.flatMap((entry) => {
    const key = keyOf(entry.offered.group);
    if (isPlain(entry) || !(overridden.has(key) || referenced.has(key))) return [entry];
    if (referenced.has(key) || merged.has(key)) return [];
    merged.add(key);
    const rivals = wanted.filter((other) => !isPlain(other) && keyOf(other.offered.group) === key);
    const use = { ...entry.use, name: importNames(entry.offered.group)[0] ?? "" };
    const offered = mergeGroups(
      resolution,
      rivals.map((rival) => rival.offered),
      use,
    );
    return offered ? [{ offered, use }] : [];
  });
}

/** One of each: the registry's own signal takes the place of an import, and two paths to a definition give it once. */
function distinct(resolution: Resolution, wanted: readonly Wanted[], own: readonly Group[]): Wanted[] {
  const keyOf = (group: Group): string => `${group.type} ${ownName(group)}`;
  const defined = new Set(own.filter(({ type }) => type !== "attribute_group").map(keyOf));
  const firstOffers = new Map<string, OfferedGroup>();
  return wanted.filter(({ offered }) => {
    const { group } = offered;
    if (defined.has(keyOf(group))) {
      resolution.shadowed.push({ ...group, via: offered.via });
      resolution.explain(`\`${group.id}\` is not imported, since this registry defines \`${ownName(group)}\` itself.`);
      return false;
    }
    const key = `${keyOf(group)} ${registryName(derivationOf(offered).ancestor)}`;
    const first = firstOffers.get(key) ?? offered;
    firstOffers.set(key, first);
    return first.via === offered.via;
  });
}

function take(resolution: Resolution, { offered, use }: Wanted, roots: Map<string, Root>): Group {
  const { group, via } = offered;
  const attributes = group.attributes.map((attribute) => importedAttribute(resolution, { attribute, via, use }, roots));
  resolution.uses.push({ dependency: via, target: group, origin: use.origin });
  resolution.explain(`\`${group.id}\` is imported from ${prefixOf(via)}.`);
  return { ...group, via, attributes: attributes.sort(byName) };
}

/** The imported groups. Their attributes join `roots`. */
export function importGroups(
  resolution: Resolution,
  { imports, implied, everything, own }: Request,
  roots: Map<string, Root>,
): Group[] {
  const all = allGroups(resolution);
  const uses = explicitUses(resolution, all, imports);
  const byOwnName = implied.length > 0 ? indexBy(all, (group) => [`${group.type} ${ownName(group)}`]) : undefined;
  for (const use of implied) {
    const offers = byOwnName
      ?.get(`${use.kind} ${use.name}`)
      ?.filter(({ via }) => resolution.searchedFor(use).includes(via));
    for (const offered of offers ?? []) if (!uses.has(offered)) uses.set(offered, use);
  }
  const importable: readonly string[] = Object.values(IMPORT_KINDS);
  const wanted = all.flatMap((offered): Wanted[] => {
    const { group, via } = offered;
    const explicit = uses.get(offered);
    if (isExcluded(group)) {
      if (explicit) reportExcluded(resolution, group.id, explicit.origin);
      return [];
    }
    const isIncluded = everything && importable.includes(group.type) && importNames(group).some(Boolean);
    const use = explicit ?? (isIncluded ? { name: group.id, origin: via.declared.origin } : undefined);
    return use ? [{ offered: upgradedGroup(resolution, offered), use }] : [];
  });
  return distinct(resolution, withOverridesMerged(resolution, wanted, own), own).map((entry) =>
    take(resolution, entry, roots),
  );
}

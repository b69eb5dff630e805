// The groups that a registry finds in its dependencies.
import type { AttributeFields, GroupType, Reference } from "../definition/model.js";
import { compareText } from "../json/value.js";
import { joinedMembers } from "./enum-members.js";
import { merge, type Offer } from "./merge.js";
import type { Attribute, Derivation, Group, Registry, ResolvedDependency } from "./model.js";
import type { Resolution } from "./resolution.js";

/** A dependency's group; `owner` is the registry whose roots say where its attributes are from. */
export type OfferedGroup = { readonly group: Group; readonly owner: Registry; readonly via: ResolvedDependency };

const TYPE_PREFIX = /^(?:metric|event|entity|span|attribute_group|registry)\./;

export const bareName = (group: Group): string => group.metric_name ?? group.name ?? group.id.replace(TYPE_PREFIX, "");

type GroupIndex = { readonly byId: Map<string, Group[]>; readonly byName: Map<string, Group[]> };
const indexes = new WeakMap<Registry, GroupIndex>();

function indexOf(registry: Registry): GroupIndex {
  const index = indexes.get(registry) ?? { byId: new Map(), byName: new Map() };
  if (indexes.has(registry)) return index;
  for (const group of registry.groups) {
    // A package names a signal without the type that its group id starts with.
    const ids = registry.published ? [`${group.type}.${group.id}`, group.id] : [group.id];
    for (const id of ids) index.byId.set(id, [...(index.byId.get(id) ?? []), group]);
    index.byName.set(bareName(group), [...(index.byName.get(bareName(group)) ?? []), group]);
  }
  indexes.set(registry, index);
  return index;
}

export function groupWithId(registry: Registry, id: string): Group | undefined {
  return indexOf(registry).byId.get(id)?.[0];
}

/** The groups that a group reference may mean: by id, or else by the signal's name. */
export function groupsCalled(registry: Registry, name: string, type: GroupType): Group[] {
  const { byId, byName } = indexOf(registry);
  const ofType = (groups: Group[] = []): Group[] =>
    groups.filter((group) => type === "undefined" || group.type === type);
  const withId = ofType(byId.get(name));
  const named = ofType(byName.get(name)).filter(({ parent, type }) => parent?.type !== type);
  return withId.length > 0 ? withId : named;
}

export function derivationOf({ group, owner }: OfferedGroup): Derivation {
  return group.derived ?? { ancestor: group.provenance?.schema_url ?? owner.schemaUrl, overridden: [] };
}

/** The same signal in the newest version of its registry that is among the dependencies. */
export function upgradedGroup(resolution: Resolution, offered: OfferedGroup): OfferedGroup {
  const { group, owner, via } = offered;
  const newer = resolution.upgradeOf(group.provenance?.schema_url ?? owner.schemaUrl);
  const isRefinement = ({ parent, type }: Group): boolean => parent?.type === type;
  const candidates = newer && !newer.published ? (indexOf(newer).byName.get(bareName(group)) ?? []) : [];
  const same = candidates.filter(({ type, name }) => type === group.type && (type === "metric" || name === group.name));
  const match =
    same.find(({ id }) => id === group.id) ??
    same.find((other) => isRefinement(other) === isRefinement(group)) ??
    same[0];
  if (!newer || !match) return offered;
  resolution.explain(`\`${group.id}\` is taken from ${newer.schemaUrl}, which is newer than ${owner.schemaUrl} has.`);
  return { group: match, owner: newer, via };
}

/** Overridden fields are `brief`, `attributes/<name>/<field>`, or `attributes/<name>/` for one added or left out. */
export function splitField(field: string): { attribute?: string; key: string } {
  const [, attribute, key = field] = /^attributes\/(.*)\/(\w*)$/s.exec(field) ?? [];
  return { attribute, key };
}

function offerOf(item: OfferedGroup): Offer<OfferedGroup> {
  const { group, via } = item;
  const valueAt = (field: string): unknown => {
    const { attribute, key } = splitField(field);
    if (attribute === undefined) return group[key as keyof Group];
    const found = group.attributes.find(({ name }) => name === attribute);
    return key ? found?.fields[key as keyof AttributeFields] : found?.type;
  };
  return { item, dependency: via, origin: group.origin, ...derivationOf(item), valueAt };
}

/** Members that several dependencies add to one enum do not conflict: telemetry may have any of them. */
function withAllMembers(attribute: Attribute, offered: readonly OfferedGroup[]): Attribute {
  const all = offered.flatMap(({ group }) => group.attributes.filter(({ name }) => name === attribute.name));
  const members = all.flatMap(({ type }) => (typeof type === "string" ? [] : type.members));
  return typeof attribute.type === "string"
    ? attribute
    : { ...attribute, type: { members: joinedMembers([], members) } };
}

/** One group for what several dependencies offer, or nothing once the conflict is reported. */
export function mergeGroups(
  resolution: Resolution,
  offered: readonly OfferedGroup[],
  use: Reference,
): OfferedGroup | undefined {
  if (offered.length < 2) return offered[0];
  const merged = merge(resolution, use, offered.map(offerOf));
  if (!merged) return undefined;
  const { item, ancestor } = merged.base;
  const attributes = new Map(item.group.attributes.map((attribute) => [attribute.name, attribute]));
  const fields: Record<string, unknown> = {};
  const dropped: string[] = [];
  for (const [field, offer] of merged.taken) {
    const { attribute: name, key } = splitField(field);
    if (name === undefined) fields[key] = offer.valueAt(field);
    const theirs = offer.item.group.attributes.find((attribute) => attribute.name === name);
    if (field === "entity_associations") fields.associated = offer.item.group.associated;
    if (!theirs) {
      if (name !== undefined) dropped.push(name);
      continue;
    }
    const ours: Attribute = attributes.get(theirs.name) ?? theirs;
    if (key === "members") attributes.set(theirs.name, withAllMembers(ours, offered));
    else attributes.set(theirs.name, key ? { ...ours, fields: { ...ours.fields, [key]: offer.valueAt(field) } } : ours);
  }
  for (const name of dropped) attributes.delete(name);
  const sorted = [...attributes.values()].sort((a, b) => compareText(a.name, b.name));
  const derived = merged.taken.size > 0 ? { ancestor, overridden: [...merged.taken.keys()].sort() } : undefined;
  return { ...item, group: { ...item.group, ...fields, attributes: sorted, derived } };
}

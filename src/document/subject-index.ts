import type { Subject } from "../findings/finding.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import { namesOf } from "./normalized-names.js";
import { isRefinement, subjectOf, withoutLead } from "./signal-names.js";

type Index = { readonly groups: Map<string, Group>; readonly attributes: Map<string, Attribute> };
const indexes = new WeakMap<Registry, Index>();

function indexOf(registry: Registry): Index {
  const known = indexes.get(registry);
  if (known) return known;
  const groups = new Map<string, Group>();
  const all = [...(registry.published?.refinements ?? []), ...registry.groups];
  // From the loosest name to the exact one, so that the exact one wins: policies name a group in all these ways.
  for (const group of all) {
    const names = [group.metric_name ?? group.name, withoutLead(group.id, group.type), group.id];
    for (const name of names) for (const kind of [group.type, "group"]) groups.set(`${kind} ${name}`, group);
  }
  for (const group of all) groups.set(`group ${group.id}`, group);
  for (const group of [...all.filter(isRefinement), ...registry.groups.filter((entry) => !isRefinement(entry))]) {
    const { kind, name } = subjectOf(group);
    groups.set(`${kind} ${name}`, group);
  }
  for (const [kind, named] of Object.entries(namesOf(registry).groups)) {
    for (const [key, { group }] of Object.entries(named)) groups.set(`${kind} ${key}`, group);
  }
  const used = [...registry.roots.values()].map(({ attribute }) => attribute);
  const attributes = new Map(used.map((attribute) => [attribute.name, attribute]));
  for (const [key, attribute] of Object.entries(namesOf(registry).attributes)) attributes.set(key, attribute);
  const index = { groups, attributes };
  indexes.set(registry, index);
  return index;
}

export function findGroup(registry: Registry, { kind, name }: Subject): Group | undefined {
  return indexOf(registry).groups.get(`${kind} ${name}`);
}

/** Its definition, or for one that the registry only uses, what the dependency gave. */
export function findAttribute(registry: Registry, name: string): Attribute | undefined {
  return indexOf(registry).attributes.get(name);
}

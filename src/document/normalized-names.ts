// Which definitions a registry has, and the name by which each is known.
import { setOwn } from "../json/value.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import { carriedBy } from "./normalized-component.js";
import { freeKey } from "./normalized-fields.js";
import { byKind, type Kind } from "./normalized-types.js";
import { isRefinement, signalName, subjectOf, withoutLead } from "./signal-names.js";

export type NamedGroup = {
  readonly group: Group;
  readonly kind: Kind;
  readonly name: string;
  /** The signal of its own kind that it builds on. */
  readonly parent?: string;
  /** Whether it is sent under the name of that signal. */
  readonly refines?: boolean;
};

export type Names = {
  /** By key. */
  readonly attributes: Readonly<Record<string, Attribute>>;
  /** The names among them that signals only refer to. */
  readonly borrowed: ReadonlySet<string>;
  readonly nameOf: ReadonlyMap<Group, string>;
  /** By kind and key. */
  readonly groups: Readonly<Record<Kind, Readonly<Record<string, NamedGroup>>>>;
};

function wireName(group: Group): string {
  const { id, type, name } = group;
  if (type === "metric" || type === "event") return signalName(group);
  return type === "entity" && name ? name : withoutLead(id, type);
}

function parentName(registry: Registry, { type, parent }: Group, byId: ReadonlyMap<string, Group>): string {
  const id = parent?.id ?? "";
  const inDependencies = () =>
    [...allDependencies(registry.dependencies)].flatMap(({ groups }) => groups).find((group) => group.id === id);
  const group = byId.get(id) ?? inDependencies();
  return group ? wireName(group) : withoutLead(id, type);
}

function named(registry: Registry, group: Group, byId: ReadonlyMap<string, Group>): NamedGroup[] {
  const { kind, name: v2Name } = subjectOf(group);
  if (kind === "file" || (kind === "group" && group.type === "attribute_group")) return [];
  if (kind === "group" || kind === "attribute_group") return [{ group, kind, name: v2Name }];
  const name = wireName(group);
  if (!isRefinement(group)) return [{ group, kind, name }];
  // `extends` gives a signal only attributes: with a name of its own, it is a signal of its own.
  const parent = parentName(registry, group, byId);
  const refines = kind !== "span" && (group.dialect === 2 || name === parent);
  return [{ group, kind, name: refines ? withoutLead(group.id, kind) : name, parent, refines }];
}

/** A package lists every signal among its refinements too, and with them each signal that extends another. */
function packagedRefinements({ published, dependencyUrls }: Registry, signals: readonly NamedGroup[]): NamedGroup[] {
  if (!published) return [];
  const listed = new Set(signals.flatMap(({ kind, name, group }) => [`${kind} ${name}`, `${kind} ${group.id}`]));
  return published.refinements.flatMap((group): NamedGroup[] => {
    const kind = group.type as Kind;
    const [name, sentAs] = [group.id, group.metric_name ?? group.name ?? group.id];
    if (listed.has(`${kind} ${name}`)) return [];
    if (sentAs === name) return [{ group, kind, name }];
    const hasOwnName = dependencyUrls.length === 0 && !listed.has(`${kind} ${sentAs}`);
    if (hasOwnName && (kind === "metric" || kind === "event")) return [{ group, kind, name: sentAs }];
    return [{ group, kind, name, parent: sentAs, refines: kind !== "span" }];
  });
}

/** Those of attribute groups first, so that a signal which defines a name again does not take it over. */
function definitionsIn({ published, groups }: Registry): readonly Attribute[] {
  if (published) return published.attributes;
  const isCatalogue = ({ type, via }: Group): boolean => type === "attribute_group" && !via;
  const ordered = [...groups.filter(isCatalogue), ...groups.filter((group) => !isCatalogue(group))];
  return ordered.flatMap(({ attributes }) => attributes.filter(({ lineage, prefix }) => !lineage || prefix));
}

function namesIn(registry: Registry): Names {
  const byId = new Map(registry.groups.map((group) => [group.id, group]));
  const listed = registry.groups.flatMap((group) => named(registry, group, byId));
  const all = [...listed, ...packagedRefinements(registry, listed)];
  const groups = byKind((): Record<string, NamedGroup> => ({}));
  for (const entry of [...all.filter(({ refines }) => !refines), ...all.filter(({ refines }) => refines)]) {
    setOwn(groups[entry.kind], freeKey(groups[entry.kind], entry.name), entry);
  }

  const attributes: Record<string, Attribute> = {};
  for (const attribute of definitionsIn(registry)) {
    const { name, ancestor } = attribute;
    // Each imported signal brings its own copy of a dependency's attribute, with what it overrides.
    const isCopy = ancestor !== registry.schemaUrl && Object.hasOwn(attributes, name);
    if (!isCopy) setOwn(attributes, freeKey(attributes, name), attribute);
  }
  const borrowed = new Set<string>();
  const carried = registry.component ? carriedBy(registry.component) : [];
  for (const list of [...all.map(({ group }) => group.attributes), carried]) {
    for (const used of list) {
      if (Object.hasOwn(attributes, used.name)) continue;
      borrowed.add(used.name);
      setOwn(attributes, used.name, registry.roots.get(used.name)?.attribute ?? used);
    }
  }
  return { attributes, borrowed, groups, nameOf: new Map(all.map(({ group, name }) => [group, name])) };
}

const known = new WeakMap<Registry, Names>();

export function namesOf(registry: Registry): Names {
  const names = known.get(registry) ?? namesIn(registry);
  known.set(registry, names);
  return names;
}

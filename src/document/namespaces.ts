import type { NamespaceFields } from "../definition/model.js";
import type { Subject } from "../findings/finding.js";
import { getOwn } from "../json/value.js";
import { ownName } from "../resolve/group-names.js";
import { byName } from "../resolve/member.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import { definedAttributes } from "./defined-attributes.js";
import { isRefinement, subjectOf } from "./signal-names.js";

/** An entity goes by its type, whatever the id of its group. */
const linkedSubject = (group: Group): Subject =>
  group.type === "entity" ? { kind: "entity", name: ownName(group) } : subjectOf(group);

const LISTS = {
  attribute: "attributes",
  attribute_group: "attribute_groups",
  metric: "metrics",
  span: "spans",
  event: "events",
  entity: "entities",
} as const;

type Members = { readonly [List in (typeof LISTS)[keyof typeof LISTS]]: string[] };

/** A namespace with the names that belong to it. One that is not `defined` exists because a name fell back on it. */
export type Namespace = NamespaceFields & Members & { readonly defined: boolean };

/** The documents of a registry that does not use namespaces say nothing of them. */
export function usesNamespaces({ namespaces, groups }: Registry): boolean {
  const isLinked = ({ namespace }: Attribute | Group): boolean => namespace !== undefined;
  return namespaces.length > 0 || groups.some((group) => isLinked(group) || group.attributes.some(isLinked));
}

/** Links by the `namespace` key, else to the longest defined namespace that starts the name, else to its first segment. */
export function namespaceLinker({ namespaces, roots }: Registry) {
  // The entity `host` belongs with the attributes `host.*`.
  const firstSegments = new Set([...roots.keys()].flatMap((name) => /^([^.]+)\./.exec(name)?.[1] ?? []));
  const defined = new Set(namespaces.map(({ name }) => name));
  const byItsName = (name: string): string => {
    const segments = name.split(".");
    const prefixes = segments.map((_, index) => segments.slice(0, segments.length - index).join("."));
    const [first = ""] = segments;
    const hasFallback = first !== "" && (segments.length > 1 || firstSegments.has(first));
    return prefixes.find((prefix) => defined.has(prefix)) ?? (hasFallback ? first : "default");
  };
  return {
    name: byItsName,
    attribute: ({ name, namespace }: Attribute): string => namespace ?? byItsName(name),
    group: (group: Group): string =>
      group.namespace ?? byItsName(linkedSubject(group).name.replace(/^registry\.(.*)/, "$1.")),
  };
}

const linksByRegistry = new WeakMap<Registry, Map<string, { subject: Subject; namespace: string }>>();

function linksOf(registry: Registry) {
  let links = linksByRegistry.get(registry);
  if (links) return links;
  const link = namespaceLinker(registry);
  const all = [
    ...definedAttributes(registry).map((attribute) => ({
      subject: { kind: "attribute", name: attribute.name } as const,
      namespace: link.attribute(attribute),
    })),
    ...registry.groups.flatMap((group) =>
      isRefinement(group) ? [] : [{ subject: linkedSubject(group), namespace: link.group(group) }],
    ),
  ];
  links = new Map(all.map((entry) => [`${entry.subject.kind} ${entry.subject.name}`, entry]));
  linksByRegistry.set(registry, links);
  return links;
}

/** The name of the namespace that an attribute or signal belongs to. */
export function namespaceOf(registry: Registry, { kind, name }: Subject): string {
  return linksOf(registry).get(`${kind} ${name}`)?.namespace ?? namespaceLinker(registry).name(name);
}

/** Every namespace, defined or not, by name. */
export function namespacesOf(registry: Registry): Namespace[] {
  const empty = (): Members => ({
    attributes: [],
    attribute_groups: [],
    metrics: [],
    spans: [],
    events: [],
    entities: [],
  });
  const namespaces = new Map<string, Namespace>();
  for (const { origin: _origin, ...fields } of registry.namespaces) {
    namespaces.set(fields.name, { ...fields, defined: true, ...empty() });
  }
  for (const { subject, namespace: name } of linksOf(registry).values()) {
    const list = getOwn(LISTS, subject.kind);
    if (!list) continue;
    const namespace = namespaces.get(name) ?? { name, defined: false, ...empty() };
    namespace[list].push(subject.name);
    namespaces.set(name, namespace);
  }
  for (const namespace of namespaces.values()) for (const list of Object.values(LISTS)) namespace[list].sort();
  return [...namespaces.values()].sort(byName);
}

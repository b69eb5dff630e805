// The attributes that imports bring: with a group, or alone through `imports.attributes`.
import type { Reference } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import {
  type DependencyRoot,
  definitionIn,
  dependencyRoot,
  namesInDependencies,
  offeredRoots,
  settle,
  upgraded,
} from "./dependency-attributes.js";
import { withAddedMembers } from "./enum-members.js";
import { isExcluded, reportExcluded } from "./exclusion.js";
import { byName } from "./member.js";
import type { Attribute, Group, ResolvedDependency, Root } from "./model.js";
import { isPattern, matcherOf } from "./patterns.js";
import { prefixOf, type Resolution } from "./resolution.js";

/** The registry's own definition keeps its name. */
function addRoot(resolution: Resolution, root: DependencyRoot, use: Reference, roots: Map<string, Root>): void {
  const { name } = root.attribute;
  const earlier = roots.get(name);
  if (!earlier) roots.set(name, root);
  else if (earlier.source)
    roots.set(name, settle(resolution, [earlier as DependencyRoot, root], { ...use, name }) ?? root);
}

/** An attribute of an imported group. Where a newer version of its definition is in use, the group's overrides stay. */
export function importedAttribute(
  resolution: Resolution,
  { attribute, via, use }: { attribute: Attribute; via: ResolvedDependency; use: Reference },
  roots: Map<string, Root>,
): Attribute {
  const root = upgraded(resolution, definitionIn(via, attribute), use);
  addRoot(resolution, root, use, roots);
  if (root.source === attribute.ancestor) return attribute;
  const overrides = attribute.mentions.slice(0, -1);
  return withAddedMembers(resolution, {
    ...root.attribute,
    fields: Object.assign({}, root.attribute.fields, ...overrides.map(({ fields }) => fields).reverse()),
    lineage: attribute.lineage,
    mentions: [...overrides, ...root.attribute.mentions],
  });
}

/** A pattern passes over what is excluded; a name that is excluded is an error. */
function wantedRoots(resolution: Resolution, use: Reference): DependencyRoot[] {
  const target = resolution.target(use, (name) => offeredRoots(resolution, { name }).length > 0);
  if (!target) return [];
  const offered = new Set(namesInDependencies(resolution, target));
  const roots = [...offered]
    .filter(matcherOf(target.name))
    .flatMap((name) => dependencyRoot(resolution, { ...target, name }, { ...use, name }) ?? []);
  const open = roots.filter(({ attribute }) => !isExcluded(attribute.fields));
  if (open.length < roots.length && !isPattern(target.name)) reportExcluded(resolution, target.name, use.origin);
  else {
    const suggestion = open.length > 0 ? undefined : resolution.suggest(target.name, () => offered);
    resolution.imports.push({ ...use, kind: "attributes", matches: open.length, suggestion });
  }
  return open;
}

/**
 * `imports.attributes`, as one group for each registry that defines some. Like an imported group of definitions, it
 * makes them attributes of this registry. Those that `groups` define already are not repeated.
 */
export function importAttributes(
  resolution: Resolution,
  imports: readonly Reference[],
  groups: readonly Group[],
  roots: Map<string, Root>,
): Group[] {
  const defined = new Set(
    groups.flatMap(({ attributes }) => attributes.flatMap(({ name, lineage }) => (lineage ? [] : [name]))),
  );
  const bySource = new Map<string, Group & { attributes: Attribute[] }>();
  for (const use of imports) {
    for (const root of wantedRoots(resolution, use)) {
      const { attribute, source, via } = root;
      resolution.uses.push({ dependency: via, target: attribute, origin: use.origin });
      if (defined.has(attribute.name)) continue;
      defined.add(attribute.name);
      addRoot(resolution, root, use, roots);
      resolution.explain(`\`${attribute.name}\` is imported from ${prefixOf(via)}.`);
      const name = registryName(source);
      const group = bySource.get(source) ?? {
        id: `registry.imported.${name.toLowerCase().replace(/[^a-z\d]+/g, "_")}`,
        type: "attribute_group",
        dialect: 1,
        brief: `Attributes imported from ${name}.`,
        origin: use.origin,
        provenance: { schema_url: source, path: attribute.mentions.at(-1)?.origin.file.provenance ?? "" },
        via,
        attributes: [] as Attribute[],
      };
      bySource.set(source, group);
      group.attributes.push({ ...attribute, lineage: undefined, prefix: undefined });
    }
  }
  for (const { attributes } of bySource.values()) attributes.sort(byName);
  return [...bySource.values()];
}

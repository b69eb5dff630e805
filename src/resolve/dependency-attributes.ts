// The attributes that a registry finds in its dependencies.
import type { AttributeFields, Reference } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import { isExcluded } from "./exclusion.js";
import { merge, type Offer } from "./merge.js";
import type { Attribute, ResolvedDependency, Root } from "./model.js";
import { prefixOf, type Resolution, type Target } from "./resolution.js";
import { newerCompatible } from "./versions.js";

export type DependencyRoot = Root & { readonly source: string; readonly via: ResolvedDependency };

/** What an attribute of one of `via`'s groups is without that group's overrides. */
export function definitionIn(via: ResolvedDependency, used: Attribute): DependencyRoot {
  const root = via.registry.roots.get(used.name)?.attribute;
  if (root && registryName(root.ancestor) === registryName(used.ancestor))
    return { attribute: root, source: root.ancestor, via };
  // A package lists only its own definitions, and has the others as its signals use them.
  const mentions = used.mentions.slice(-1);
  const fields = { note: "", requirement_level: "recommended" as const, ...mentions[0]?.fields };
  return { attribute: { ...used, fields, mentions, lineage: undefined }, source: used.ancestor, via };
}

/** The same attribute in the newest version of its registry that is among the dependencies. */
export function upgraded(resolution: Resolution, root: DependencyRoot, use: Reference): DependencyRoot {
  const newer = resolution.upgradeOf(root.source);
  if (!newer) return root;
  const { name } = root.attribute;
  const attribute = newer.roots.get(name)?.attribute;
  if (attribute) {
    resolution.explain(`\`${name}\` is taken from ${newer.schemaUrl}, which is newer than ${root.source}.`);
    return { attribute, source: attribute.ancestor, via: root.via };
  }
  resolution.report("dependency_version_conflict", use.origin, {
    message: `\`${name}\` is in ${root.source}, but not in ${newer.schemaUrl}, which replaces it.`,
    help: "Have the dependencies agree on one version.",
  });
  return root;
}

function offerOf(root: DependencyRoot, use: Reference): Offer<DependencyRoot> {
  const { ancestor, mentions, fields } = root.attribute;
  const later = mentions.filter(({ origin }) => registryName(origin.file.schemaUrl) !== registryName(ancestor));
  return {
    item: root,
    dependency: root.via,
    origin: mentions[0]?.origin ?? use.origin,
    ancestor,
    // A package's catalogue holds the definition itself, under the package's own URL.
    overridden: later
      .filter((mention) => mention !== mentions.at(-1))
      .flatMap((mention) => Object.keys(mention.fields)),
    valueAt: (field) => fields[field as keyof AttributeFields],
  };
}

/** One root for what several dependencies offer, or nothing once the conflict is reported. */
export function settle(
  resolution: Resolution,
  roots: readonly DependencyRoot[],
  use: Reference,
): DependencyRoot | undefined {
  const [first] = roots;
  if (!first || roots.length === 1) return first;
  if (roots.every(({ source }) => newerCompatible(source, first.source))) {
    const newest = roots.reduce((best, root) =>
      newerCompatible(root.source, best.source) === best.source ? best : root,
    );
    const from = [...new Set(roots.map(({ via }) => prefixOf(via)))];
    if (from.length > 1)
      resolution.explain(`\`${use.name}\` from ${from.join(" and ")}: the one of ${newest.source} is kept.`);
    return newest;
  }
  const merged = merge(
    resolution,
    use,
    roots.map((root) => offerOf(root, use)),
  );
  if (!merged) return undefined;
  const root = merged.base.item;
  const overrides = Object.fromEntries([...merged.taken].map(([field, offer]) => [field, offer.valueAt(field)]));
  const attribute: Attribute = { ...root.attribute, fields: { ...root.attribute.fields, ...overrides } };
  return { ...root, attribute };
}

export function offeredRoots(resolution: Resolution, target: Target): DependencyRoot[] {
  const roots = resolution.searchedFor(target).flatMap((via) => {
    const attribute = via.registry.roots.get(target.name)?.attribute;
    return attribute ? [{ attribute, source: attribute.ancestor, via }] : [];
  });
  const open = roots.filter(({ attribute }) => !isExcluded(attribute.fields));
  return open.length > 0 ? open : roots.slice(0, 1);
}

/** What `target` means among the dependencies. After a conflict it is the first offer, so that one error is all. */
export function dependencyRoot(resolution: Resolution, target: Target, use: Reference): DependencyRoot | undefined {
  const roots = offeredRoots(resolution, target);
  const root = settle(resolution, roots, use) ?? roots[0];
  return root && upgraded(resolution, root, use);
}

export function namesInDependencies(resolution: Resolution, target: Target = { name: "" }): string[] {
  return resolution.searchedFor(target).flatMap(({ registry }) => [...registry.roots.keys()]);
}

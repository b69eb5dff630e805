// From a change between two registries to the line on which it was made.
import { locationOf } from "../definition/problems.js";
import { registryName } from "../definition/schema-url.js";
import { describeLocation, type Location } from "../findings/finding.js";
import { getOwn } from "../json/value.js";
import type { Group, Registry, ResolvedDependency } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import { fieldOrName, locateDependency, ownLocation } from "./locate.js";
import { locatePart } from "./locate-part.js";
import { namesOf } from "./normalized-names.js";
import type { Kind } from "./normalized-types.js";

type Path = readonly [Kind, string, ...string[]];
type Change = { readonly action: string; readonly path: Path; readonly field?: string };

const groupAt = (registry: Registry, [kind, key]: Path): Group | undefined =>
  getOwn(namesOf(registry).groups[kind], key)?.group;

/** The attribute that the path ends in, if it leads to one that a signal carries. */
const carriedAt = ([, , collection, name, ...rest]: Path): string | undefined =>
  collection === "attributes" && rest.length === 0 ? name : undefined;

/** The dependency whose line in the manifest this is. */
const dependencyAt = ({ dependencies }: Registry, location: Location): ResolvedDependency | undefined =>
  dependencies.find((it) => describeLocation(locateDependency(it)) === describeLocation(location));

/** The entry of `imports` that brings a definition in. */
function locateImport(registry: Registry, path: Path): Location | undefined {
  const id = groupAt(registry, path)?.id;
  const use = registry.uses.find(
    ({ target, by }) => !by && ("id" in target ? target.id === id : path[0] === "attribute" && target.name === path[1]),
  );
  return use && locationOf(use.origin);
}

/** The entry that leaves an attribute out of what a signal inherits or imports. */
function locateNarrowing(registry: Registry, path: Path): Location | undefined {
  const [name, origin] = [carriedAt(path), groupAt(registry, path)?.origin];
  const narrowing = registry.narrowings?.find(({ group }) => group.origin === origin);
  if (!origin || !narrowing?.dropped.some((attribute) => attribute.name === name)) return undefined;
  const excluded = narrowing.group.narrowing?.dropped.find((entry) => entry.name === name);
  return locationOf(excluded?.origin ?? fieldOrName(origin, "narrowing"));
}

/** Where a signal lets in an attribute that the baseline left out of it. */
function locateWidening(registry: Registry, baseline: Registry, path: Path): Location | undefined {
  const origin = locateNarrowing(baseline, path) && groupAt(registry, path)?.origin;
  if (!origin) return undefined;
  const isOwn = origin.file.schemaUrl === registry.schemaUrl;
  return isOwn ? locationOf(fieldOrName(origin, "narrowing")) : locateImport(registry, path);
}

/** The group that no longer takes an attribute from another, which still has it. */
function locateCutLink(registry: Registry, baseline: Registry, path: Path): Location | undefined {
  const name = carriedAt(path);
  const withId = ({ groups, internalGroups }: Registry, id: string) =>
    [...groups, ...internalGroups].find((group) => group.id === id);
  const holder = (side: Registry, id: string) => {
    const group = withId(side, id);
    return group?.attributes.some((attribute) => attribute.name === name) ? group : undefined;
  };
  const search = (old?: Group, now?: Group): Location | undefined => {
    const source = [old?.parent?.id ?? [], old?.includes ?? []].flat().find((id) => holder(baseline, id));
    if (!now || source === undefined || source === old?.id) return undefined;
    if (!holder(registry, source)) return search(holder(baseline, source), withId(registry, source));
    return ownLocation(registry, fieldOrName(now.origin, source === old?.parent?.id ? "refines" : undefined), now.via);
  };
  return name === undefined ? undefined : search(groupAt(baseline, path), groupAt(registry, path));
}

function isStillOffered(dependency: ResolvedDependency, baseline: Registry, path: Path): boolean {
  const id = groupAt(baseline, path)?.id;
  return [...allDependencies([dependency])].some(({ groups, roots }) =>
    path[0] === "attribute" ? roots.has(path[1]) : groups.some((group) => group.id === id),
  );
}

/** What went away with an upgrade is mended at the manifest's line. All else is shown where the baseline had it. */
function locateRemoval(registry: Registry, baseline: Registry, path: Path): Location | undefined {
  const location = locatePart(baseline, path);
  const source = location && dependencyAt(baseline, location);
  const name = source && registryName(source.registry.schemaUrl);
  const upgraded = registry.dependencies.find((it) => registryName(it.registry.schemaUrl) === name);
  if (!upgraded) return location && { ...location, baseline: true };
  const dropped = path.length === 2 && isStillOffered(upgraded, baseline, path) && locateImport(baseline, path);
  return dropped ? { ...dropped, baseline: true } : locateDependency(upgraded);
}

/** For a removal, the line is in the baseline, unless a line here asks for it. */
export async function locateChange(
  { action, path, field }: Change,
  registry: Registry,
  loadBaseline: () => Promise<Registry>,
): Promise<Location | undefined> {
  if (action === "removed") {
    const narrowing = locateNarrowing(registry, path);
    if (narrowing) return narrowing;
    const baseline = await loadBaseline();
    return locateCutLink(registry, baseline, path) ?? locateRemoval(registry, baseline, path);
  }
  const isGain = action === "added" && carriedAt(path) !== undefined;
  const widening = isGain ? locateWidening(registry, await loadBaseline(), path) : undefined;
  return widening ?? locatePart(registry, path, field);
}

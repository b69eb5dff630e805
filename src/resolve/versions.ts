import parse from "semver/functions/parse.js";
import { registryName, registryVersion } from "../definition/schema-url.js";
import { compareText } from "../json/value.js";
import type { Registry, ResolvedDependency } from "./model.js";

/** The newer of two versions of one registry; nothing when they are not semantic versions of one major version. */
export function newerCompatible(a: string, b: string): string | undefined {
  if (a === b) return a;
  if (registryName(a) !== registryName(b)) return undefined;
  const [first, second] = [parse(registryVersion(a)), parse(registryVersion(b))];
  if (!first || !second || first.major !== second.major) return undefined;
  return (first.compare(second) || (a > b ? 1 : -1)) > 0 ? a : b;
}

export function allDependencies(
  dependencies: readonly ResolvedDependency[],
  found = new Set<Registry>(),
): Set<Registry> {
  for (const { registry } of dependencies) {
    if (!found.has(registry)) allDependencies(registry.dependencies, found.add(registry));
  }
  return found;
}

/** The schema URLs of the dependencies, direct or not, sorted. A package names those that it was made from. */
export function allDependencyUrls(dependencies: readonly ResolvedDependency[]): string[] {
  const urls = [...allDependencies(dependencies)].flatMap(({ schemaUrl, dependencyUrls }) => [
    schemaUrl,
    ...dependencyUrls,
  ]);
  return [...new Set(urls)].sort(compareText);
}

/** Settles diamonds: for a schema URL, the newer version of that registry which takes its place, if one was loaded. */
export function upgrades(dependencies: readonly ResolvedDependency[]): (schemaUrl: string) => Registry | undefined {
  const newest = new Map<string, string>();
  for (const url of allDependencyUrls(dependencies)) {
    const earlier = newest.get(registryName(url)) ?? url;
    newest.set(registryName(url), newerCompatible(earlier, url) ?? earlier);
  }
  const loaded = new Map([...allDependencies(dependencies)].map((registry) => [registry.schemaUrl, registry]));
  return (schemaUrl) => {
    const url = newest.get(registryName(schemaUrl)) ?? schemaUrl;
    return url !== schemaUrl && newerCompatible(url, schemaUrl) === url ? loaded.get(url) : undefined;
  };
}

// What has to hold between a manifest's dependencies and the registries that they turn out to be.
import type { Dependency, Manifest } from "../definition/manifest.js";
import { inside } from "../definition/model.js";
import { problemAt } from "../definition/problems.js";
import { registryName, registryVersion } from "../definition/schema-url.js";
import type { Finding } from "../findings/finding.js";
import type { Checkout } from "../source/checkout.js";
import { isInstalled } from "../source/location.js";
import type { ResolvedDependency } from "./model.js";
import { allDependencyUrls, newerCompatible } from "./versions.js";

const MAX_DEPENDENCY_DEPTH = 10;

/** `above` holds the schema URLs of the registries that led to `declared`. */
export function cycleProblem(declared: Dependency, above: readonly string[], schemaUrl: string): Finding | undefined {
  if (!above.some((url) => registryName(url) === registryName(schemaUrl))) return undefined;
  const chain = [...above, schemaUrl];
  const message = `Registries depend on each other in a circle: ${chain.join(" -> ")}.`;
  return problemAt("dependency_cycle", declared.origin, { message, context: { chain } });
}

export function depthProblem(declared: Dependency, above: readonly string[]): Finding | undefined {
  if (above.length < MAX_DEPENDENCY_DEPTH) return undefined;
  const message = `Dependencies are nested deeper than the limit of ${MAX_DEPENDENCY_DEPTH}: ${above.join(" -> ")}.`;
  return problemAt("dependency_too_deep", declared.origin, { message });
}

/** A baseline's installed dependency is today's, so a comparison with it would hide all that its upgrade changed. */
export function staleBaselineProblem({ declared, registry }: ResolvedDependency, from: Checkout): Finding | undefined {
  const { schemaUrl, location, origin } = declared;
  if (!from.workTreePath || !isInstalled(registry.checkout.location)) return undefined;
  if (schemaUrl === undefined || schemaUrl === registry.schemaUrl) return undefined;
  return problemAt("dependency_mismatch", inside(origin, "schema_url"), {
    message: `The baseline rests on ${schemaUrl}, but ${location} is installed as ${registry.schemaUrl}.`,
    help: "Use a package of the last release as the baseline, or say where that version is under `[resolve.schema_url_overrides]`.",
  });
}

/** A dependency given by `name` and `version` has to be just that. */
export function identityProblems({ declared, registry }: ResolvedDependency): Finding[] {
  const { name, version, origin, schemaUrl } = declared;
  const { manifest } = registry;
  if (schemaUrl !== undefined || version === undefined || !manifest) return [];
  const problems: Finding[] = [];
  if (name !== undefined && manifest.name !== undefined && manifest.name !== name) {
    const message = `The dependency \`${name}\` calls itself \`${manifest.name}\`.`;
    const help = `Write \`name: ${manifest.name}\`, and \`alias: ${name}\` to keep the prefix.`;
    problems.push(problemAt("dependency_mismatch", inside(origin, "name"), { message, help }));
  }
  if (manifest.version.replace(/^v/, "") !== version.replace(/^v/, "")) {
    const message = `The manifest asks for version ${version}, but ${declared.location} is version ${manifest.version}.`;
    problems.push(problemAt("dependency_mismatch", inside(origin, "version"), { message, help: "Make them agree." }));
  }
  return problems;
}

/** Weaver refuses a dependency without `schema_url`; `strictly` does too, where the manifest is in its current form. */
export function missingUrlProblems(manifest: Manifest, strictly: boolean): Finding[] {
  return manifest.dependencies
    .filter(({ schemaUrl, version }) => schemaUrl === undefined && version === undefined)
    .map(({ origin }) =>
      problemAt(strictly && manifest.isCurrentForm ? "manifest_invalid" : "manifest_deprecated_syntax", origin, {
        message: "This dependency has no `schema_url`, which Weaver requires.",
        help: "Add the `schema_url` of the dependency's own manifest.",
      }),
    );
}

/** Two registries of one name cannot be told apart, or ranked, without versions. */
function unversionedProblem(dependencies: readonly ResolvedDependency[]): Finding | undefined {
  const unversioned = dependencies.filter(({ registry }) => registryVersion(registry.schemaUrl) === "unknown");
  const isRival = ({ registry: one }: ResolvedDependency, { registry: other }: ResolvedDependency): boolean =>
    one.schemaUrl === other.schemaUrl && one.checkout.path !== other.checkout.path;
  const repeat = unversioned.find(
    (each, index) => each.declared.name && unversioned.slice(0, index).some((earlier) => isRival(each, earlier)),
  );
  if (!repeat) return undefined;
  return problemAt("dependency_version_conflict", repeat.declared.origin, {
    message: `Two dependencies are called \`${repeat.declared.name}\`, and neither has a version.`,
    help: "Give each a `schema_url` that ends in its version, or a name of its own.",
  });
}

type Claim = { readonly url: string; readonly through: ResolvedDependency };

const claimsOf = (through: ResolvedDependency): Claim[] =>
  allDependencyUrls([through]).map((url) => ({ url, through }));

function conflict(earlier: Claim, { url, through }: Claim): Finding {
  const describe = (claim: Claim): string =>
    `${registryVersion(claim.url)} (through ${claim.through.declared.location})`;
  return problemAt("dependency_version_conflict", through.declared.origin, {
    message: `Two versions of ${registryName(url)} cannot be reconciled: ${describe(earlier)} and ${describe({ url, through })}.`,
    help: "Versions of one registry must be semantic versions with the same major version.",
  });
}

/** All versions of one registry among the dependencies have to be compatible; the newest is then the one in use. */
export function versionProblems(dependencies: readonly ResolvedDependency[]): Finding[] {
  const unversioned = unversionedProblem(dependencies);
  if (unversioned) return [unversioned];
  const newest = new Map<string, Claim>();
  const problems: Finding[] = [];
  for (const claim of dependencies.flatMap(claimsOf)) {
    const earlier = newest.get(registryName(claim.url)) ?? claim;
    const newer = newerCompatible(earlier.url, claim.url);
    if (newer === undefined) problems.push(conflict(earlier, claim));
    newest.set(registryName(claim.url), newer === claim.url ? claim : earlier);
  }
  if (problems.length > 0) return problems.slice(0, 1);
  for (const { declared } of dependencies) {
    const used = declared.schemaUrl && newest.get(registryName(declared.schemaUrl))?.url;
    if (!used || used === declared.schemaUrl) continue;
    const text = {
      message: `The manifest asks for ${declared.schemaUrl}, but ${used} is used.`,
      help: "Name that version here.",
    };
    problems.push(problemAt("dependency_version_changed", inside(declared.origin, "schema_url"), text));
  }
  return problems;
}

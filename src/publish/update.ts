import fs from "node:fs";
import path from "node:path";
import { isScalar } from "yaml";
import type { Dependency, Manifest } from "../definition/manifest.js";
import { locationOf } from "../definition/problems.js";
import { registryVersion } from "../definition/schema-url.js";
import { normalizedDocument } from "../document/normalized.js";
import { encodeLike } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { builtInFindings } from "../gate/built-in-findings.js";
import { layoutOf } from "../resolve/find-manifest.js";
import { type LoadOptions, loadRegistry } from "../resolve/load-registry.js";
import type { Registry, ResolvedDependency } from "../resolve/model.js";
import { prefixOf } from "../resolve/resolution.js";
import { withoutCredentials } from "../source/location.js";
import type { HouseRules } from "../verdict/house-rules.js";
import { declaredVersion, isNewer, type Newest, newestVersion } from "./newer-version.js";

export type Update = {
  readonly name: string;
  readonly location: string;
  readonly version: string;
  /** `unknown` when the location names no release, such as a branch. */
  readonly status: "current" | "outdated" | "unknown";
  readonly newest?: Newest & { readonly schema_url?: string };
  /** What the gate would say of the registry on the newest version, and does not say today. */
  readonly findings: readonly Finding[];
};

type UpdateOptions = LoadOptions & { readonly house?: HouseRules };

const SETS = ["naming", "stability", "compatibility"] as const;
const identityOf = ({ id, subject, message }: Finding): string => JSON.stringify([id, subject, message]);

async function consequences(current: Registry, upgraded: Registry, house?: HouseRules): Promise<Finding[]> {
  // No version is being released, so there is no bump to judge.
  const baseline = { document: normalizedDocument(current), registry: async () => current };
  const known = new Set((await builtInFindings(current, { sets: SETS, house })).findings.map(identityOf));
  const { findings } = await builtInFindings(upgraded, { sets: SETS, baseline, house });
  return findings
    .filter((finding) => !known.has(identityOf(finding)))
    .map((finding) => (finding.change?.class === "breaking" ? { ...finding, level: "violation" } : finding));
}

async function updateOf(registry: Registry, dependency: ResolvedDependency, options: UpdateOptions): Promise<Update> {
  const { location } = dependency.declared;
  const found = await newestVersion(dependency, { ...options, relativeTo: registry.checkout });
  const version = declaredVersion(dependency);
  const known = { name: prefixOf(dependency), location: withoutCredentials(location), version };
  if (!found || !isNewer(found.version, version))
    return { ...known, status: found ? "current" : "unknown", findings: [] };
  const replaceDependencies = new Map([[location, found.location]]);
  const loaded = await loadRegistry(registry.checkout, { ...options, replaceDependencies, ignoreLock: true });
  const upgraded = (loaded.registry ?? loaded.draft)?.dependencies.find(
    ({ declared }) => declared.location === location,
  );
  const errors = loaded.findings.filter(({ level }) => level === "violation");
  const newest = {
    ...found,
    location: withoutCredentials(found.location),
    schema_url: upgraded?.registry.manifest?.schemaUrl,
  };
  return {
    ...known,
    status: "outdated",
    newest,
    findings: loaded.registry ? await consequences(registry, loaded.registry, options.house) : errors,
  };
}

/** For each direct dependency: whether there is a newer version, and what moving to it would break. */
export async function findUpdates(registry: Registry, options: UpdateOptions = {}): Promise<Update[]> {
  const updates: Update[] = [];
  for (const dependency of registry.dependencies) updates.push(await updateOf(registry, dependency, options));
  return updates;
}

/** The values that name a dependency's version, as they should read after `update`. */
function newValues(declared: Dependency, { version, newest }: Update): Record<string, string | undefined> {
  const { schemaUrl, registryPath } = declared;
  if (!newest) return {};
  const moved = (text?: string) =>
    text?.replace(new RegExp(`^(.*)${version.replace(/\W/g, "\\$&")}`), (_, head) => head + newest.version);
  const isShown = registryPath === withoutCredentials(registryPath ?? "");
  return {
    version: declared.version && newest.version,
    schema_url:
      schemaUrl && (newest.schema_url ?? schemaUrl.slice(0, -registryVersion(schemaUrl).length) + newest.version),
    registry_path: registryPath && (isShown ? newest.location : moved(registryPath)),
  };
}

function editedText({ file: { source }, dependencies }: Manifest, updates: readonly Update[]): string {
  const edits = dependencies.flatMap((declared, index) => {
    const update = updates[index];
    return Object.entries(update ? newValues(declared, update) : {}).flatMap(([key, value]) => {
      if (value === undefined) return [];
      const node = source.document?.getIn([...declared.origin.path, key], true);
      if (!isScalar(node) || !node.range || node.type?.startsWith("BLOCK")) {
        throw new SemgateError(`\`${key}\` is not a plain value here, so it cannot be rewritten.`, {
          location: locationOf(declared.origin),
          help: `Set it to ${withoutCredentials(value)} yourself.`,
        });
      }
      const text =
        node.type === "PLAIN"
          ? value
          : node.type === "QUOTE_SINGLE"
            ? `'${value.replaceAll("'", "''")}'`
            : JSON.stringify(value);
      return [{ start: node.range[0], end: node.range[1], text }];
    });
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), source.text);
}

/** Names the newest versions in the manifest, leaving its comments, layout and encoding alone. Gives its path. */
export function applyUpdates({ checkout, manifest }: Registry, updates: readonly Update[]): string {
  const file = checkout.isLocal ? layoutOf(checkout).manifest?.file : undefined;
  if (!file || !manifest) throw new SemgateError(`${checkout.location} is not a folder with a manifest to rewrite.`);
  writeAtomically(file, encodeLike(fs.readFileSync(file), editedText(manifest, updates)));
  return path.resolve(file);
}

// Where the newest version of a dependency is, for each way of naming one.
import semver from "semver";
import { type Dependency, publishedName, readManifest } from "../definition/manifest.js";
import { registryVersion } from "../definition/schema-url.js";
import { SemgateError } from "../findings/semgate-error.js";
import { layoutOf } from "../resolve/find-manifest.js";
import type { ResolvedDependency } from "../resolve/model.js";
import type { OpenOptions } from "../source/checkout.js";
import { releasesAmong } from "../source/git/release-tags.js";
import { RemoteRepository } from "../source/git/remote-repository.js";
import { parseLocation } from "../source/location.js";
import { findLocally, openLocation } from "../source/open-location.js";

export type Newest = { readonly version: string; readonly location: string };

const PUBLISHED = /^(.*[^/\\])-(\d+\.\d+\.\d+[\w.+-]*?)\.tar\.gz$/;
const TAG_ARCHIVE = /^(https?:\/\/.*?)\/archive\/(?:refs\/tags\/)?([^/]+?)\.(?:zip|tar\.gz)(?:\[.*\])?$/;

const bare = (version: string): string => version.replace(/^v/i, "");

export function isNewer(version: string, than: string): boolean {
  const [a, b] = [version, than].map((text) => semver.coerce(text, { includePrerelease: true }));
  return Boolean(a && b && semver.gt(a, b));
}

export function declaredVersion({ declared, registry }: ResolvedDependency): string {
  return bare(declared.version ?? registryVersion(declared.schemaUrl ?? registry.schemaUrl));
}

async function inRepository(stem: string, options: OpenOptions): Promise<Newest> {
  const latest = await openLocation(publishedName(stem, "latest"), options);
  const { manifest: place } = layoutOf(latest);
  const manifest = place && readManifest(place, []);
  if (!manifest) throw new SemgateError(`${latest.location} has no valid manifest.`);
  return { version: bare(manifest.version), location: publishedName(stem, bare(manifest.version)) };
}

async function amongTags(url: string, tag: string, { location }: Dependency, options: OpenOptions): Promise<Newest> {
  if (options.offline) throw new SemgateError("The tags of a remote repository cannot be listed with --offline.");
  const refs = await new RemoteRepository(url, options).refs();
  const newest = releasesAmong([...refs.keys()].map((ref) => ref.replace(/^refs\/tags\//, ""))).at(-1) ?? tag;
  const at = location.split("[")[0]?.lastIndexOf(tag) ?? 0;
  return { version: bare(newest), location: location.slice(0, at) + newest + location.slice(at + tag.length) };
}

/** Nothing when the location names no release, as a branch or a plain download does not. */
export async function newestVersion(
  { declared, registry }: ResolvedDependency,
  options: OpenOptions,
): Promise<Newest | undefined> {
  const { location } = declared;
  const [, project, archivedTag] = TAG_ARCHIVE.exec(location) ?? [];
  if (project && archivedTag && releasesAmong([archivedTag])[0])
    return amongTags(`${project}.git`, archivedTag, declared, options);
  const [, stem] = PUBLISHED.exec(location) ?? [];
  if (stem && registry.published) return inRepository(stem, options);
  if (registry.checkout.isLocal) return { version: bare(registryVersion(registry.schemaUrl)), location };
  const {
    kind,
    source,
    ref = "",
    isRemote,
  } = parseLocation(location, (file) => !file.includes("@") && location.includes(`${file}@`));
  if (kind !== "git" || !releasesAmong([ref])[0]) return undefined;
  // To open a path that ends in `.git` would give a copy of its files, without the tags.
  return amongTags(isRemote ? source : (findLocally(source, options) ?? source), ref, declared, options);
}

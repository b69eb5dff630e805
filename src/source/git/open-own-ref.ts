import { SemgateError } from "../../findings/semgate-error.js";
import type { Checkout, SourceOptions } from "../checkout.js";
import { type Origin, openFolder } from "../copy.js";
import { commitTree } from "./commit-tree.js";
import { configuredFolder, refuseLinkToOutside, registryAt, targetFolder } from "./earlier-folder.js";
import { localReleases, type Repository, resolveRevision } from "./local-repository.js";
import { findMovedRegistry } from "./moved-registry.js";
import { ownRepository } from "./own-repository.js";
import { findCommit, gitLines } from "./run-git.js";
import { refusePartOfRegistry } from "./sparse-checkout.js";

// A registry at the top of a large repository must not cost a copy of all of it.
const isDocument = (file: string): boolean => /\.(?:ya?ml|json)$/i.test(file);

async function hasNoCommits(repository: Repository): Promise<boolean> {
  if (await findCommit(repository, "HEAD")) return false;
  return (await gitLines(repository, ["for-each-ref", "--count=1"])).length === 0;
}

export type OwnRef = { readonly ref: string; readonly folder?: string; readonly location: string };

/** Opens the registry as it was at a ref of its own repository. Undefined when it was not there yet. */
export async function openOwnRef(
  { ref, folder, location }: OwnRef,
  registry: Checkout,
  options: SourceOptions,
): Promise<Checkout | undefined> {
  const repository = await ownRepository(registry, ref, options);
  if (!repository) {
    throw new SemgateError(
      `\`${ref}\` is not a folder, and cannot be a git ref: ${registry.label("")} is not in a git repository.`,
    );
  }
  if (ref === "HEAD" && (await hasNoCommits(repository))) {
    options.notify?.("The repository has no commit yet, so there is no baseline to compare with.");
    return undefined;
  }
  const { commit, name, isRelease } = await resolveRevision(repository, ref, options);
  const target = targetFolder(repository, registry);
  await refusePartOfRegistry(repository, target);
  const origin: Origin = {
    tree: commitTree(repository, commit, isDocument),
    label: (file) => `${name}:${file}`,
    workTree: repository.folder,
    unreleased: !isRelease,
    notify: options.notify,
  };
  if (folder !== undefined) return openFolder(origin, folder, location);

  const [configured, same] = await Promise.all([
    configuredFolder(origin, repository, registry, options),
    registryAt(origin, repository.prefix, location),
  ]);
  if (configured === undefined) {
    if (same) return same;
    await refuseLinkToOutside(origin, repository.prefix);
    // The link is new, but what it leads to may not be.
    const linked = target === repository.prefix ? undefined : await registryAt(origin, target, location);
    if (linked) return linked;
  }
  const earlier = configured ?? (await findMovedRegistry(repository, commit, ref, registry));
  if (earlier === undefined) {
    options.notify?.(`${registry.label("")} is new since ${name}, so there is no baseline to compare with.`);
    return undefined;
  }
  options.notify?.(`At ${name} the registry was in ${earlier || "the top folder"}; that is the baseline.`);
  return openFolder(origin, earlier, location);
}

/** The release tags of the repository that holds `registry`, oldest first, each fit for `openBaseline`. */
export async function releaseTags(registry: Checkout, options: SourceOptions = {}): Promise<string[]> {
  const repository = registry.isLocal ? await ownRepository(registry, "latest", options) : undefined;
  if (repository) return localReleases(repository, options);
  throw new SemgateError(`${registry.location} has no release tags: it is not a folder of a git repository.`);
}

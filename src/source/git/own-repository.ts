// Which repository a ref is meant in, and what the registry's path is there.
import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Checkout, SourceOptions } from "../checkout.js";
import { findUpwards } from "../find-upwards.js";
import { pathBelow } from "../path-below.js";
import { findRepository, type Repository, resolveRevision } from "./local-repository.js";
import { gitLines, tryGit } from "./run-git.js";

type Search = { readonly ref: string; readonly label: string; readonly options: SourceOptions };

const joined = (...parts: string[]): string => parts.filter(Boolean).join("/");

async function repositoryAt(file: string, { label, options }: Search): Promise<Repository | undefined> {
  const real = fs.realpathSync.native(file);
  const isFolder = fs.statSync(real).isDirectory();
  const repository = await findRepository(isFolder ? real : path.dirname(real), label, options);
  if (!repository || isFolder) return repository;
  return { ...repository, prefix: joined(repository.prefix, path.basename(real)) };
}

function revisionIn(repository: Repository, { ref, options }: Search) {
  return resolveRevision(repository, ref, { offline: options.offline }).catch((error: unknown) => {
    if (error instanceof SemgateError) return undefined;
    throw error;
  });
}

/** The links on the way to `file` that lie in some work tree, the outermost first. */
function linksOnTheWay(file: string): string[] {
  const parent = path.dirname(file);
  if (parent === file) return [];
  const isLink = fs.lstatSync(file).isSymbolicLink() && findUpwards(".git", fs.realpathSync(parent), () => true);
  return [...linksOnTheWay(parent), ...(isLink ? [file] : [])];
}

async function wasRepointed(holder: Repository, link: string, search: Search): Promise<boolean> {
  const revision = await revisionIn(holder, search);
  if (!revision) return false;
  const then = await tryGit(holder, ["show", `${revision.commit}:${joined(holder.prefix, path.basename(link))}`]);
  return then.ok && path.normalize(then.stdout.toString()) !== path.normalize(fs.readlinkSync(link));
}

/** The path as it is written, since a link on it may have led elsewhere at the ref. */
async function throughLinks(file: string, search: Search): Promise<Repository | undefined> {
  for (const link of linksOnTheWay(file)) {
    const holder = await repositoryAt(path.dirname(link), search);
    if (!holder) continue;
    const leadsInside = pathBelow(holder.folder, fs.realpathSync.native(file)) !== undefined;
    if (!(await wasRepointed(holder, link, search)) && !(leadsInside && (await isTracked(holder, link)))) continue;
    return { ...holder, prefix: joined(holder.prefix, pathBelow(path.dirname(link), file) ?? "") };
  }
  return undefined;
}

async function isTracked(holder: Repository, link: string): Promise<boolean> {
  return (await tryGit(holder, ["rev-parse", `:${joined(holder.prefix, path.basename(link))}`])).ok;
}

/** Only a release or a commit id can be meant of the submodule: both repositories have a `main`. */
async function isOnlyInSubmodule(submodule: Repository, parent: Repository, search: Search): Promise<boolean> {
  const isCommitId = /^[\da-f]{7,64}$/.test(search.ref);
  if ((parent.isShallow && !isCommitId) || (await revisionIn(parent, search))) return false;
  const revision = await revisionIn(submodule, search);
  return revision !== undefined && (isCommitId || revision.isRelease);
}

/** A pull request moves a submodule by a commit of the repository above it, so that is the one whose refs count. */
async function aboveSubmodules(repository: Repository, search: Search): Promise<Repository> {
  if (!findUpwards(".git", path.dirname(repository.folder), () => true)) return repository;
  const [top] = await gitLines(repository, ["rev-parse", "--show-superproject-working-tree"]);
  const parent = top ? await repositoryAt(top, search) : undefined;
  if (!parent) return repository;
  const folder = pathBelow(parent.folder, repository.folder) ?? "";
  const worksInside = pathBelow(repository.folder, fs.realpathSync.native(".")) !== undefined;
  if (worksInside || (await isOnlyInSubmodule(repository, parent, search))) {
    const above = displayPath(parent.folder);
    search.options.notify?.(`\`${search.ref}\` is read in the submodule ${folder}, not in the repository at ${above}.`);
    return repository;
  }
  return aboveSubmodules({ ...parent, prefix: joined(folder, repository.prefix) }, search);
}

/** `prefix` is the registry's path. Undefined when it is in no repository. */
export async function ownRepository(registry: Checkout, ref: string, options: SourceOptions) {
  const search = { ref, label: `the git ref \`${ref}\``, options };
  const nearest = (await throughLinks(registry.path, search)) ?? (await repositoryAt(registry.path, search));
  return nearest && aboveSubmodules(nearest, search);
}

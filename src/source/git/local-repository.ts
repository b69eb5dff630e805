import fs from "node:fs";
import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import type { SourceOptions } from "../checkout.js";
import { namesVersion, releasesAmong } from "./release-tags.js";
import { findCommit, type GitContext, gitCause, gitLines, tryGit } from "./run-git.js";

export type Repository = GitContext & {
  readonly isShallow: boolean;
  /** The path from the top of the work tree to the folder that the search began in. */
  readonly prefix: string;
  /** Where git keeps what belongs to this work tree, and what all work trees of the repository share. */
  readonly gitFolder: string;
  readonly commonFolder: string;
};

/** A commit, and the name to call it by. */
export type Revision = { readonly commit: string; readonly name: string; readonly isRelease: boolean };

// A server hands out neither an ancestor nor a short commit id by name.
const NEEDS_HISTORY = /[~^]|^[\da-f]{7,39}$/;
const REF_STORES = ["refs", "packed-refs", "reftable"];
const FULL_HISTORY = "In GitHub Actions, give actions/checkout `fetch-depth: 0`; in GitLab, set `GIT_DEPTH: 0`.";

/** The repository that holds `folder`, if any does. */
export async function findRepository(
  folder: string,
  label: string,
  { offline, onPath }: SourceOptions,
): Promise<Repository | undefined> {
  // A partial clone fetches what it lacks unasked.
  const context = { folder, label, env: offline ? { GIT_ALLOW_PROTOCOL: "none" } : {} };
  const questions = ["--is-shallow-repository", "--absolute-git-dir", "--git-common-dir", "--show-prefix"];
  const result = await tryGit(context, ["rev-parse", ...questions, "--show-toplevel"]);
  // A bare repository answers the first questions, and fails on the last.
  const [shallow, own = "", common = "", prefix = "", top] = result.stdout.toString().split("\n");
  if (shallow) {
    const [gitFolder, commonFolder] = [path.resolve(own), path.resolve(fs.realpathSync.native(folder), common)];
    onPath?.(path.join(gitFolder, "HEAD"));
    for (const name of REF_STORES) onPath?.(path.join(commonFolder, name));
    const places = { folder: path.resolve(top || folder), prefix: prefix.slice(0, -1), gitFolder, commonFolder };
    return { ...context, ...places, isShallow: shallow === "true" };
  }
  if (/not a git repository/i.test(result.stderr)) return undefined;
  throw new SemgateError(`Cannot read ${label}: ${gitCause(result)}.`, {
    help: /git config .*safe\.directory.*/.exec(result.stderr)?.[0],
  });
}

const refNames = (repository: Repository, ...patterns: string[]): Promise<string[]> =>
  gitLines(repository, ["for-each-ref", "--format=%(refname:strip=2)", ...patterns]);

function fetchArguments(ref: string, remotes: readonly string[]): string {
  const named = remotes.find((remote) => ref.startsWith(`${remote}/`));
  const remote = named ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  const name = (named ? ref.slice(named.length + 1) : ref).replace(/[~^].*/, "");
  if (/^(?:HEAD|@|[\da-f]{7,39})$/.test(name)) return `${remote}`;
  if (/^[\da-f]{40,64}$/.test(name)) return `${remote} ${name}`;
  if (!named && /^v?\d+\.\d/.test(name)) return `${remote} tag ${name}`;
  return `${remote} ${name}:refs/remotes/${remote}/${name}`;
}

async function unknownRef(repository: Repository, ref: string, needsHistory: boolean): Promise<SemgateError> {
  const { isShallow } = repository;
  const remotes = await gitLines(repository, ["remote"]);
  const depth = needsHistory || NEEDS_HISTORY.test(ref) ? " --unshallow" : " --depth=1";
  const fetch =
    remotes.length > 0 && `To fetch it: \`git fetch${isShallow ? depth : ""} ${fetchArguments(ref, remotes)}\`.`;
  const suggestion = didYouMean(ref, [...(await refNames(repository)), "latest"]);
  const where = isShallow ? "this clone, which is shallow" : "this repository";
  return new SemgateError(`\`${ref}\` is not a folder, nor a branch, tag or commit of ${where}.`, {
    help: [suggestion, fetch, isShallow && FULL_HISTORY].filter(Boolean).join(" ") || undefined,
  });
}

/** Whether `name` is a branch or a tag. Git would take the tag where it is both, with no more than a warning. */
async function kindOf(repository: Repository, name: string): Promise<"branch" | "tag" | undefined> {
  const tag = name.startsWith("refs/tags/") ? name : `refs/tags/${name}`;
  const branches = ["", "refs/", "refs/heads/", "refs/remotes/"].map((start) => start + name);
  const found = await gitLines(repository, ["for-each-ref", "--format=%(refname)", tag, ...branches]);
  const branch = found.find((ref) => branches.includes(ref) && !ref.startsWith("refs/tags/"));
  if (!found.includes(tag)) return branch || name === "HEAD" || name === "@" ? "branch" : undefined;
  if (!branch) return "tag";
  if ((await findCommit(repository, tag)) === (await findCommit(repository, branch))) return "tag";
  throw new SemgateError(`\`${name}\` is both a tag and a branch.`, { help: `Write \`${tag}\` or \`${branch}\`.` });
}

async function hasVersionTag(repository: Repository, commit: string): Promise<boolean> {
  return (await refNames(repository, `--points-at=${commit}`, "refs/tags")).some(namesVersion);
}

async function findRevision(repository: Repository, ref: string, needsHistory = false): Promise<Revision> {
  // A CI job's clone has the other branches only as the remote's.
  for (const name of [ref, `origin/${ref}`]) {
    const [commit, kind] = await Promise.all([findCommit(repository, name), kindOf(repository, name)]);
    if (!commit) continue;
    // A branch is no release even while it stands at one: the first pull request after a release is like any other.
    if (kind === "branch") return { commit, name, isRelease: false };
    return {
      commit,
      name,
      isRelease: (kind === "tag" && namesVersion(name)) || (await hasVersionTag(repository, commit)),
    };
  }
  throw await unknownRef(repository, ref, needsHistory);
}

/** The release tags, lowest first. Having none is an error, since a clone may just not have fetched them. */
export async function localReleases(repository: Repository, { notify }: SourceOptions): Promise<string[]> {
  const releases = releasesAmong(await refNames(repository, "refs/tags"));
  if (releases.length === 0) {
    const [where, advice] = repository.isShallow ? ["This shallow clone", FULL_HISTORY] : ["This repository", ""];
    throw new SemgateError(`${where} has no release tag, such as v1.0.0.`, {
      help: `Fetch the tags with \`git fetch --tags\`, or name a branch as the baseline. ${advice}`.trim(),
    });
  }
  if (repository.isShallow) notify?.("This clone is shallow and may lack release tags: `git fetch --tags` gets them.");
  return releases;
}

async function latestRelease(repository: Repository, options: SourceOptions): Promise<Revision> {
  const name = (await localReleases(repository, options)).at(-1) ?? "";
  options.notify?.(`The latest release is ${name}.`);
  return { ...(await findRevision(repository, `refs/tags/${name}`)), name };
}

async function branchPoint(repository: Repository, ref: string): Promise<Revision> {
  const { commit, isRelease } = await findRevision(repository, ref, true);
  const base = (await tryGit(repository, ["merge-base", commit, "HEAD"])).stdout.toString().trim();
  if (base) return { commit: base, name: base.slice(0, 12), isRelease: isRelease && base === commit };
  throw new SemgateError(
    `\`${ref}\` and HEAD have no commit in common${repository.isShallow ? " in this shallow clone" : ""}.`,
    {
      help: repository.isShallow ? `Fetch the history with \`git fetch --unshallow\`. ${FULL_HISTORY}` : undefined,
    },
  );
}

/** Takes what git takes, `latest` for the highest release tag, and `main...` for where HEAD left `main`. */
export async function resolveRevision(repository: Repository, ref: string, options: SourceOptions): Promise<Revision> {
  if (ref === "latest") return latestRelease(repository, options);
  const [, left] = /^(.+)\.\.\.(?:HEAD)?$/.exec(ref) ?? [];
  if (left) return branchPoint(repository, left);
  return findRevision(repository, ref);
}

import fs from "node:fs";
import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import { findCommit, type GitContext, gitLines, tryGit } from "./run-git.js";

/** A submodule's folder, and the commit that its parent records for it. */
export type Gitlink = { readonly path: string; readonly id: string };

/** Git keeps a submodule's objects under its name, also after it was moved or removed. */
async function keptStore(parent: GitContext, commit: string, link: Gitlink): Promise<GitContext | undefined> {
  const args = ["config", "-z", "--blob", `${commit}:.gitmodules`, "--get-regexp", "^submodule\\..*\\.path$"];
  const entries = (await tryGit(parent, args)).stdout.toString().split("\0");
  const name = entries.find((entry) => entry.endsWith(`\n${link.path}`))?.match(/^submodule\.(.*)\.path\n/)?.[1];
  if (name === undefined || name.split(/[\\/]/).includes("..")) return undefined;
  const [store = ""] = await gitLines(parent, ["rev-parse", "--git-path", `modules/${name}`]);
  const folder = path.resolve(parent.folder, store);
  // Its own configuration names a work tree that may be gone.
  const env = { ...parent.env, GIT_DIR: folder, GIT_WORK_TREE: folder };
  return fs.existsSync(folder) ? { ...parent, folder, env } : undefined;
}

async function isUnchanged(parent: GitContext, link: Gitlink): Promise<boolean> {
  return (await tryGit(parent, ["rev-parse", `:${link.path}`])).stdout.toString().trim() === link.id;
}

/**
 * The repository that holds what a submodule was at `commit`. Undefined when it counts as empty: in a repository
 * without a work tree, or when it is not checked out and has not changed. To guess otherwise would hide removals.
 */
export async function openSubmodule(
  parent: GitContext,
  commit: string,
  link: Gitlink,
): Promise<GitContext | undefined> {
  if (!fs.existsSync(path.join(parent.folder, ".git"))) return undefined;
  const inPlace = { ...parent, folder: path.join(parent.folder, link.path) };
  const isCheckedOut = fs.existsSync(path.join(inPlace.folder, ".git"));
  if (isCheckedOut && (await findCommit(inPlace, link.id))) return inPlace;
  if (!isCheckedOut && (await isUnchanged(parent, link))) return undefined;
  const kept = await keptStore(parent, commit, link);
  if (kept && (await findCommit(kept, link.id))) return kept;
  if (isCheckedOut) {
    throw new SemgateError(`The submodule ${link.path} lacks the commit that it had in ${parent.label}.`, {
      help: `Fetch it: git -C ${link.path} fetch origin ${link.id}`,
    });
  }
  throw new SemgateError(`The submodule ${link.path} has changed since ${parent.label}, and this clone lacks it.`, {
    help: "Run `git submodule update --init`. If it was removed, do so in a checkout of the baseline, and compare with that folder.",
  });
}

import fs from "node:fs";
import path from "node:path";
import { readBytes } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Checkout } from "../checkout.js";
import { definedNames, isYaml, looksLikeRegistryFile, registryFiles } from "../registry-files.js";
import { type Entry, isWithin } from "../tree.js";
import { commitTree } from "./commit-tree.js";
import type { Repository } from "./local-repository.js";
import { tryGit } from "./run-git.js";
import { filesLeftOut } from "./sparse-checkout.js";

/** The folders in which `files` would have the paths that the registry's own files have today. */
function foldersLike(files: readonly Entry[], today: readonly string[]): string[] {
  const folders = files.flatMap(({ path: file }) =>
    today
      .filter((name) => `/${file}`.endsWith(`/${name}`))
      .map((name) => file.slice(0, Math.max(0, file.length - name.length - 1))),
  );
  return [...new Set(folders)];
}

/** The files that were added on the way to `commit` after HEAD left it. HEAD lacks them without having removed them. */
async function gainedSinceBranching(repository: Repository, commit: string): Promise<string[]> {
  const args = ["diff", "--name-only", "--no-renames", "--diff-filter=A", "-z", `HEAD...${commit}`, "--"];
  return (await tryGit(repository, args)).stdout.toString().split("\0");
}

/**
 * For a commit that has no registry where it is today: the folder that it was in, or undefined when it is new.
 * Taking a moved or copied registry for a new one would let any change pass, so doubt is an error.
 */
export async function findMovedRegistry(
  repository: Repository,
  commit: string,
  ref: string,
  registry: Checkout,
): Promise<string | undefined> {
  const leftOut = new Set(await filesLeftOut(repository));
  const isWanted = (file: string): boolean => isYaml(file) && !leftOut.has(file);
  const entries = await commitTree(repository, commit, isWanted).read("");
  const earlier = entries.filter((entry) => isWanted(entry.path) && looksLikeRegistryFile(entry.content));

  const today = fs.statSync(registry.path).isDirectory() ? [...registryFiles(registry.path)] : [""];
  const names = new Set(today.flatMap((file) => definedNames(readBytes(path.join(registry.path, file)))));
  const shareOf = ({ content }: Entry): number => {
    const own = definedNames(content);
    return own.filter((name) => names.has(name)).length / Math.max(1, own.length);
  };
  const doubt = (why: string, files: readonly Entry[]): SemgateError => {
    const guess = foldersLike(files, today)[0] ?? path.posix.dirname(files[0]?.path ?? "");
    return new SemgateError(`${registry.label("")} is not in ${ref}, ${why}.`, {
      help: `If the registry has moved, name its old folder, as in \`--baseline '${ref}[${guess}]'\`. If it is new, give no baseline.`,
    });
  };

  const absent = earlier.filter((entry) => !fs.existsSync(path.join(repository.folder, entry.path)));
  const gained = new Set(absent.length > 0 ? await gainedSinceBranching(repository, commit) : []);
  const gone = absent.filter((file) => !gained.has(file.path) || shareOf(file) > 0);
  if (gone.length > 0) {
    const [folder, other] = foldersLike(gone, today).filter((like) => gone.every((file) => isWithin(file.path, like)));
    if (folder !== undefined && other === undefined && gone.some((file) => shareOf(file) > 0)) return folder;
    throw doubt(`and definitions such as ${gone[0]?.path} have gone since`, gone);
  }
  const originals = earlier.filter((file) => shareOf(file) >= 0.5);
  if (originals.length === 0) return undefined;
  throw doubt(`but ${originals[0]?.path} there defines the same names`, originals);
}

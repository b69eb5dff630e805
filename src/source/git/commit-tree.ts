import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import { type Entry, entryPath, isWithin, type Tree, unpackingBudget } from "../tree.js";
import { type GitContext, git, gitLines } from "./run-git.js";
import { openSubmodule } from "./submodule.js";

const LINK = "120000";
const SUBMODULE = "160000";

type Item = { readonly mode: string; readonly id: string; readonly path: string };

/** No command reads what lies in a hidden folder below the one that it was given. */
const isHidden = (below: string): boolean => /(?:^|\/)\./.test(below);

/** Which of the files in a folder are worth reading. */
export type FileFilter = (file: string) => boolean;

async function listItems(repository: GitContext, commit: string, paths: string[], deep: boolean): Promise<Item[]> {
  const args = ["--literal-pathspecs", "ls-tree", "--full-tree", "-z", ...(deep ? ["-r"] : []), commit, "--"];
  return (await gitLines(repository, [...args, ...paths.filter(Boolean)])).map((line) => {
    const tab = line.indexOf("\t");
    const [mode = "", , id = ""] = line.slice(0, tab).split(" ");
    return { mode, id, path: entryPath(line.slice(tab + 1), repository.label) };
  });
}

/** What lies at or below `at`; failing that, the link or submodule that the path goes through. */
async function itemsAt(repository: GitContext, commit: string, at: string): Promise<Item[]> {
  let items = await listItems(repository, commit, [at], true);
  for (let above = path.posix.dirname(at); items.length === 0 && above !== "."; above = path.posix.dirname(above)) {
    items = await listItems(repository, commit, [above], false);
    if (items.length > 0) return items.filter(({ mode }) => mode === LINK || mode === SUBMODULE);
  }
  return items;
}

async function readBlobs(repository: GitContext, items: readonly Item[]): Promise<Entry[]> {
  if (items.length === 0) return [];
  const spend = unpackingBudget(repository.label);
  const output = await git(repository, ["cat-file", "--batch"], items.map(({ id }) => `${id}\n`).join(""));
  let offset = 0;
  return items.map((item) => {
    const start = output.indexOf("\n", offset) + 1;
    const size = Number(output.toString("latin1", offset, start).split(" ")[2]);
    if (Number.isNaN(size)) throw new SemgateError(`Cannot read ${repository.label}: git lacks ${item.path}.`);
    spend(size);
    offset = start + size + 1;
    return { path: item.path, content: output.subarray(start, start + size), isLink: item.mode === LINK };
  });
}

async function readSubmodule(parent: GitContext, commit: string, item: Item, at: string, wanted?: FileFilter) {
  const submodule = await openSubmodule(parent, commit, item);
  if (!submodule) return [];
  const inside = isWithin(item.path, at) ? "" : at.slice(item.path.length + 1);
  const entries = await commitTree(submodule, item.id, wanted).read(inside);
  return entries.map((entry) => ({ ...entry, path: `${item.path}/${entry.path}` }));
}

/** Reads a commit from git's object store, so that no work tree, index, filter or hook is involved. */
export function commitTree(repository: GitContext, commit: string, wanted?: FileFilter): Tree {
  return {
    digest: `git:${commit}`,
    async read(at) {
      const items = await itemsAt(repository, commit, at);
      const isRead = ({ mode, path: file }: Item): boolean =>
        mode !== SUBMODULE && (mode === LINK || file === at || (wanted?.(file) ?? true));
      let entries = await readBlobs(repository, items.filter(isRead));
      for (const item of items) {
        if (item.mode !== SUBMODULE || isHidden(item.path.slice(at.length))) continue;
        entries = entries.concat(await readSubmodule(repository, commit, item, at, wanted));
      }
      return entries;
    },
  };
}

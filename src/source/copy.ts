import fs from "node:fs";
import path from "node:path";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import type { Checkout, SourceOptions } from "./checkout.js";
import { scratchFolder } from "./scratch.js";
import { type Entry, isWithin, type Tree } from "./tree.js";
import { writeLinks } from "./write-links.js";

/** A tree, and how to speak of it. */
export type Origin = Pick<SourceOptions, "notify"> & {
  readonly tree: Tree;
  label(pathInTree: string): string;
  /** The top of the user's work tree, when the tree is a commit of it. */
  readonly workTree?: string;
  readonly unreleased?: boolean;
};

type Link = { readonly path: string; readonly target: string };

const { posix } = path;
const copies = new Map<string, Promise<string | undefined>>();

const portable = (name: string): string => name.replaceAll("\\", "/");
const leavesTree = (file: string): boolean => isWithin(file, "..") || path.win32.isAbsolute(file);
const inTree = (...parts: string[]): string => posix.join(...parts).replace(/^\.\/?$|\/$/, "");

/** Where a link leads in the tree. Undefined when it leads outside. */
export function targetOf({ path: link, content }: Entry, { workTree }: Pick<Origin, "workTree">): string | undefined {
  const written = portable(content.toString());
  if (path.win32.isAbsolute(written) && workTree === undefined) return undefined;
  const target = path.win32.isAbsolute(written)
    ? inTree(portable(path.relative(workTree ?? "", written)))
    : inTree(posix.dirname(link), written);
  return leavesTree(target) ? undefined : target;
}

/** The files under `at`, and all that links among them lead to. */
async function gather(origin: Origin, at: string): Promise<{ files: Entry[]; links: Link[] }> {
  const { tree, label, notify } = origin;
  const files = new Map<string, Entry>();
  const links = new Map<string, Link>();
  const wanted = [at];
  for (const folder of wanted) {
    for (const entry of await tree.read(folder)) {
      if (!entry.isLink) {
        files.set(entry.path, entry);
        continue;
      }
      const target = targetOf(entry, origin);
      if (target === undefined) {
        notify?.(`Skipped ${label(entry.path)}: it is a link that leads outside.`);
        continue;
      }
      links.set(entry.path, { path: entry.path, target });
      if (!wanted.some((other) => isWithin(target, other))) wanted.push(target);
    }
  }
  return { files: [...files.values()], links: [...links.values()] };
}

// Every folder is made before any link, so nothing is written through a link, and each `..` climbs a real folder.
function write(root: string, files: readonly Entry[], links: readonly Link[]): void {
  const folders = new Set([...files, ...links].map((entry) => posix.dirname(entry.path)));
  for (const folder of folders) fs.mkdirSync(path.join(root, folder), { recursive: true });
  for (const file of files) fs.writeFileSync(path.join(root, file.path), file.content, { flag: "wx" });
  writeLinks(links.map((link) => ({ file: path.join(root, link.path), target: path.join(root, link.target) })));
}

async function copyOut(origin: Origin, at: string): Promise<string | undefined> {
  const { files, links } = await gather(origin, at);
  if (files.length === 0) return undefined;
  const root = scratchFolder();
  try {
    write(root, files, links);
  } catch (error) {
    const file = path.relative(root, (error as { dest?: string }).dest ?? (error as { path?: string }).path ?? root);
    const failed = portable(file);
    const twin = files.find((entry) => entry.path !== failed && entry.path.toLowerCase() === failed.toLowerCase());
    const cause = twin
      ? `its name differs only in case from ${twin.path}, and this file system takes them for one`
      : causeOf(error);
    throw new SemgateError(`Cannot unpack ${origin.label(failed)}: ${cause}.`, { cause: error });
  }
  return fs.existsSync(path.join(root, at)) ? path.join(root, at) : undefined;
}

/** Where in the tree a path may lead that a file in `folder` names. */
function candidates({ workTree }: Origin, file: string, folder: string): string[] {
  if (workTree === undefined)
    return path.isAbsolute(file) ? [] : [inTree(folder, portable(file)), inTree(portable(file))];
  // The same order as for today's registry: from the working directory, then from the manifest.
  const places = [path.resolve(file), path.resolve(workTree, folder, file)];
  return places.map((place) => portable(path.relative(workTree, place)));
}

/** Makes a folder or file of a tree readable, once in a process. Undefined when the tree does not hold it. */
export async function openCopy(origin: Origin, at: string, location: string): Promise<Checkout | undefined> {
  const key = [origin.tree.digest, origin.workTree, origin.label(at), at].join("\0");
  const copy = copies.get(key) ?? copyOut(origin, at);
  copies.set(key, copy);
  const root = await copy.catch((error) => {
    copies.delete(key);
    throw error;
  });
  if (root === undefined) return undefined;
  const folder = fs.statSync(root).isDirectory() ? at : posix.dirname(at);
  return {
    location,
    path: root,
    isLocal: false,
    digest: origin.tree.digest,
    unreleased: origin.unreleased,
    workTreePath: origin.workTree && path.join(origin.workTree, at),
    label: (file) => origin.label(inTree(at, file.split(path.sep).join("/"))),
    async neighbour(file) {
      for (const candidate of candidates(origin, file, folder)) {
        const found = leavesTree(candidate) ? undefined : await openCopy(origin, candidate, file);
        if (found) return found;
      }
      return undefined;
    },
    async versionOf(file) {
      const at = origin.workTree && portable(path.relative(origin.workTree, fs.realpathSync.native(file)));
      return !at || leavesTree(at) ? undefined : { copy: await openCopy(origin, at, file) };
    },
  };
}

/** Like `openCopy`, for a folder that the user asked for by name. */
export async function openFolder(origin: Origin, folder: string, location: string): Promise<Checkout> {
  const checkout = await openCopy(origin, folder, location);
  if (checkout) return checkout;
  throw new SemgateError(`Cannot open ${location}: it holds ${folder ? `no folder \`${folder}\`` : "no files"}.`, {
    help: folder ? await describeFolders(origin.tree, folder) : undefined,
  });
}

async function describeFolders(tree: Tree, missing: string): Promise<string | undefined> {
  const entries = await tree.read("").catch(() => []);
  const ancestors = (file: string): string[] => [...file.matchAll(/\//g)].map(({ index }) => file.slice(0, index));
  const folders = [...new Set(entries.flatMap((entry) => ancestors(entry.path)))];
  const deeper = folders.find((folder) => folder.endsWith(`/${missing}`));
  const top = folders.filter((folder) => !folder.includes("/") && !folder.startsWith(".")).slice(0, 10);
  if (deeper) return `Did you mean \`${deeper}\`?`;
  return didYouMean(missing, folders) ?? (top.length > 0 ? `Its folders are ${top.join(", ")}.` : undefined);
}

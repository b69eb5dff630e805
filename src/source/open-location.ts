import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { closest } from "../findings/suggest.js";
import type { Checkout, OpenOptions } from "./checkout.js";
import { isInstalled, type ParsedLocation, parseLocation, withoutCredentials } from "./location.js";

export function localCheckout(root: string, location: string): Checkout {
  const shown = displayPath(root);
  // A plain name needs no path arithmetic, which shows in the time of reading hundreds of files.
  const isPlain = (file: string): boolean =>
    shown !== "." && !shown.endsWith("..") && /^\w[^\\]*$/.test(file) && !file.includes("..");
  const label = (file: string): string => (isPlain(file) ? `${shown}/${file}` : displayPath(path.join(root, file)));
  return { location, path: root, isLocal: true, label };
}

function missing(file: string, { relativeTo }: OpenOptions): SemgateError {
  if (relativeTo && !path.isAbsolute(file)) {
    return new SemgateError(`${file} does not exist, from the working directory or from ${relativeTo.label("")}.`);
  }
  let match: string | undefined;
  try {
    match = closest(path.basename(file), fs.readdirSync(path.dirname(file)));
  } catch {
    // Its parent is missing too.
  }
  const help = match && `Did you mean \`${path.join(path.dirname(file), match)}\`?`;
  return new SemgateError(`${file} does not exist.`, { help });
}

/** Where a path may lead on this machine: Weaver looks from the working directory, so that comes first. */
export function findLocally(file: string, { relativeTo, onPath }: OpenOptions): string | undefined {
  const exists = (place: string): boolean => {
    onPath?.(place);
    return fs.existsSync(place);
  };
  if (exists(file)) return path.resolve(file);
  const from = relativeTo?.isLocal ? relativeTo.path : relativeTo?.workTreePath;
  if (from === undefined) return undefined;
  const isFile = fs.statSync(from, { throwIfNoEntry: false })?.isFile();
  const beside = path.resolve(isFile ? path.dirname(from) : from, file);
  return exists(beside) ? beside : undefined;
}

async function findPath(file: string, options: OpenOptions): Promise<Checkout> {
  const { relativeTo, notify } = options;
  const neighbour = await relativeTo?.neighbour?.(file);
  if (neighbour) return neighbour;
  const root = findLocally(file, options);
  if (root === undefined) throw missing(file, options);
  if (relativeTo?.workTreePath) notify?.(`The baseline's commit does not hold ${file}, so it is read as it is today.`);
  return localCheckout(root, file);
}

// Weaver ignores `[folder]` after a plain path, so one that is not there is no error.
function pathWithFolder({ source, folder }: ParsedLocation, options: OpenOptions): string {
  if (folder === "") return source;
  if (findLocally(`${source}/${folder}`, options) || !findLocally(source, options)) return `${source}/${folder}`;
  options.notify?.(`${source} has no folder \`${folder}\`, so all of it is read.`);
  return source;
}

async function openRemote(parsed: ParsedLocation, location: string, options: OpenOptions): Promise<Checkout> {
  if (parsed.kind === "git") return (await import("./git/open-remote.js")).openRemoteGit(parsed, location, options);
  const { openDownload } = await import("./http/open-download.js");
  return openDownload(parsed, location, options);
}

async function openLocal(parsed: ParsedLocation, location: string, options: OpenOptions): Promise<Checkout> {
  if (parsed.kind === "git") {
    const { openLocalGit } = await import("./git/open-local.js");
    return openLocalGit({ ...parsed, source: findLocally(parsed.source, options) ?? parsed.source }, location, options);
  }
  if (parsed.kind === "path") return { ...(await findPath(pathWithFolder(parsed, options), options)), location };
  const file = await findPath(parsed.source, options);
  if (fs.statSync(file.path).isDirectory()) return localCheckout(path.join(file.path, parsed.folder), location);
  const { openArchiveFile } = await import("./archive/open-archive.js");
  return { ...(await openArchiveFile(file, parsed.folder, location, options)), url: file.url };
}

/** Opens a folder, a file, an archive or a git repository, on this machine or behind a URL. */
export async function openLocation(location: string, options: OpenOptions = {}): Promise<Checkout> {
  if (isInstalled(location)) {
    const { installedPath } = await import("./installed-package.js");
    return localCheckout(installedPath(location, options), location);
  }
  const parsed = parseLocation(location, (file) => findLocally(file, { relativeTo: options.relativeTo }) !== undefined);
  if (!parsed.isRemote) return openLocal(parsed, location, options);
  const url = withoutCredentials(location);
  return { ...(await openRemote(parsed, url, options)), url };
}

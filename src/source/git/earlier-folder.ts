// Where a commit had the registry, when links or the configuration have changed since.
import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Checkout, SourceOptions } from "../checkout.js";
import { type Origin, openCopy, targetOf } from "../copy.js";
import { isUrl, parseLocation, withoutCredentials } from "../location.js";
import { pathBelow } from "../path-below.js";
import { holdsRegistry } from "../registry-files.js";
import { isWithin } from "../tree.js";
import type { Repository } from "./local-repository.js";

/** Resolves only the links above a work tree, such as macOS's /tmp. The end of the path need not exist. */
function fromRealWorkTree(file: string): string {
  const parent = path.dirname(file);
  if (fs.existsSync(path.join(file, ".git"))) return fs.realpathSync.native(file);
  return parent === file ? file : path.join(fromRealWorkTree(parent), path.basename(file));
}

/** The registry's path in the repository, with today's links followed. */
export function targetFolder(repository: Repository, registry: Checkout): string {
  return pathBelow(repository.folder, fs.realpathSync.native(registry.path)) ?? repository.prefix;
}

export async function registryAt(origin: Origin, folder: string, location: string): Promise<Checkout | undefined> {
  const copy = await openCopy(origin, folder, location);
  return copy && holdsRegistry(copy.path) ? copy : undefined;
}

/** The folder that the commit's own configuration names, if that is not today's. */
export async function configuredFolder(
  origin: Origin,
  repository: Repository,
  registry: Checkout,
  { formerRegistry }: SourceOptions,
): Promise<string | undefined> {
  const inTree = (file: string): string | undefined => pathBelow(repository.folder, fromRealWorkTree(file));
  const former = await formerRegistry?.(registry, async (file) => {
    const at = inTree(file);
    return at ? openCopy(origin, at, file) : undefined;
  });
  if (former === undefined || former === registry.path) return undefined;
  const { kind, source, folder: inner } = parseLocation(former);
  const folder = kind === "path" ? inTree(path.join(source, inner)) : undefined;
  // A folder that held no registry gated nothing.
  if (folder !== undefined) return (await registryAt(origin, folder, former)) && folder;
  const shown = isUrl(former) ? withoutCredentials(former) : displayPath(former);
  throw new SemgateError(`In ${repository.label} the registry was ${shown}, which is no folder of that commit.`, {
    help: "Give that location as the baseline.",
  });
}

export async function refuseLinkToOutside(origin: Origin, at: string): Promise<void> {
  const link = (await origin.tree.read(at)).find((entry) => entry.isLink && isWithin(at, entry.path));
  if (!link || targetOf(link, origin) !== undefined) return;
  throw new SemgateError(`${origin.label(link.path)} is a link to ${link.content}, which is outside the repository.`, {
    help: "Give the folder that it led to as the baseline.",
  });
}

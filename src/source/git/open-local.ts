import { displayPath } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Checkout, OpenOptions } from "../checkout.js";
import { openFolder } from "../copy.js";
import type { ParsedLocation } from "../location.js";
import { commitTree } from "./commit-tree.js";
import { findRepository, resolveRevision } from "./local-repository.js";

/** Opens `path@ref[folder]`, for a repository on this machine. */
export async function openLocalGit(parsed: ParsedLocation, location: string, options: OpenOptions): Promise<Checkout> {
  const repository = await findRepository(parsed.source, location, options);
  if (!repository)
    throw new SemgateError(`Cannot open ${location}: ${displayPath(parsed.source)} is not in a git repository.`);
  const ref = parsed.ref ?? "HEAD";
  const { commit, name, isRelease } = await resolveRevision(repository, ref, options);
  const label = (file: string): string => `${displayPath(repository.folder)}@${name}${file && `[${file}]`}`;
  const folder = [repository.prefix, parsed.folder].filter(Boolean).join("/");
  const origin = { tree: commitTree(repository, commit), label, unreleased: !isRelease, notify: options.notify };
  return openFolder(origin, folder, location);
}

import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { Checkout, SourceOptions } from "./checkout.js";
import { namesRef } from "./git/names-ref.js";
import { checkRef, cleanFolder, isInstalled, isUrl, looksLikePath, parseLocation, splitFolder } from "./location.js";
import { localCheckout, openLocation } from "./open-location.js";

/** Marks a baseline as a git ref, whatever folders there are. */
export const GIT_REF_PREFIX = "git:";

/** Whether a baseline names a folder, a file or a URL, and not a git ref. */
export function namesLocation(baseline: string, exists: (file: string) => boolean = fs.existsSync): boolean {
  if (isUrl(baseline) || isInstalled(baseline) || looksLikePath(baseline)) return true;
  return !baseline.startsWith(GIT_REF_PREFIX) && exists(parseLocation(baseline, exists).source);
}

// Otherwise a pull request could add a folder `origin/main`, and be compared with that.
async function refuseAmbiguity(baseline: string, registry: Checkout): Promise<void> {
  if (!registry.isLocal || isUrl(baseline) || looksLikePath(baseline)) return;
  if (!(await namesRef(splitFolder(baseline)[0], registry.path))) return;
  throw new SemgateError(`The baseline \`${baseline}\` is both a folder and a git ref.`, {
    help: `Write \`./${baseline}\` for the folder, or \`${GIT_REF_PREFIX}${baseline}\` for the ref.`,
  });
}

/** For an old copy in a folder, `../base` is the copy beside it, even if the working directory has a `../base` too. */
function withOwnNeighbours(checkout: Checkout, options: SourceOptions): Checkout {
  if (!checkout.isLocal) return checkout;
  return {
    ...checkout,
    async neighbour(file) {
      const beside = path.resolve(checkout.path, file);
      options.onPath?.(beside);
      return fs.existsSync(beside) ? withOwnNeighbours(localCheckout(beside, file), options) : undefined;
    },
  };
}

/** An old copy of a project has its files where the registry has today's. */
function withOwnVersions(checkout: Checkout, registry: Checkout): Checkout {
  if (!checkout.isLocal || !registry.isLocal) return checkout;
  return {
    ...checkout,
    async versionOf(file) {
      const old = path.resolve(checkout.path, path.relative(registry.path, file));
      const isCopy = fs.existsSync(old) && fs.realpathSync.native(old) !== fs.realpathSync.native(file);
      return isCopy ? { copy: localCheckout(old, displayPath(old)) } : undefined;
    },
  };
}

/**
 * Opens a location, or a git ref of the repository that holds `registry`.
 * Undefined when the ref is from before the registry was added: there is nothing to compare with.
 */
export async function openBaseline(
  baseline: string,
  registry: Checkout,
  options: SourceOptions = {},
): Promise<Checkout | undefined> {
  if (namesLocation(baseline)) {
    await refuseAmbiguity(baseline, registry);
    const checkout = await openLocation(baseline, options);
    if (fs.realpathSync.native(checkout.path) === fs.realpathSync.native(registry.path)) {
      options.notify?.(`The baseline ${checkout.location} is the registry itself, so no change can be found.`);
    }
    return withOwnVersions(withOwnNeighbours(checkout, options), registry);
  }
  const [name, written] = splitFolder(baseline.replace(/^git:/, ""));
  const [ref, folder] = [checkRef(name), written === undefined ? undefined : cleanFolder(written)];
  if (registry.isLocal) {
    const { openOwnRef } = await import("./git/open-own-ref.js");
    return openOwnRef({ ref, folder, location: baseline }, registry, options);
  }
  const parsed = parseLocation(registry.location);
  if (parsed.kind !== "git") {
    throw new SemgateError(`\`${ref}\` is not a folder, and cannot be a git ref: ${registry.location} has no history.`);
  }
  return openLocation(`${parsed.source}@${ref}[${(folder ?? parsed.folder) || "."}]`, options);
}

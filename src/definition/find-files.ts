import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { compareText } from "../json/value.js";

export const MANIFEST_NAMES = ["manifest", "registry_manifest", "weaver_registry"].map((name) => `${name}.yaml`);

export type Listing = {
  /** Relative to the folder, with forward slashes, sorted. */
  readonly files: string[];
  /** What a user might expect to be read, each with the reason why it is not. */
  readonly skipped: { readonly file: string; readonly reason: string }[];
};

export const isManifestName = (name: string): boolean =>
  MANIFEST_NAMES.includes(name.toLowerCase().replace(/\.yml$/, ".yaml"));

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new SemgateError(`Cannot read the folder ${displayPath(folder)}: ${causeOf(error)}.`, { cause: error });
  }
}

function targetOf(link: string): fs.Stats | undefined {
  try {
    return fs.statSync(link);
  } catch {
    return undefined;
  }
}

/** The YAML files of a registry's folder, but for its manifest and whatever is hidden. `unsaved` files need not exist. */
export function findDefinitionFiles(root: string, followSymlinks = false, unsaved: Iterable<string> = []): Listing {
  const listing: Listing = { files: [], skipped: [] };
  const visit = (relative: string, above: readonly string[]): void => {
    const folder = path.join(root, relative);
    const real = followSymlinks ? fs.realpathSync(folder) : folder;
    if (above.includes(real)) {
      listing.skipped.push({ file: relative, reason: "it links to a folder that holds it" });
      return;
    }
    for (const entry of entriesOf(folder)) {
      if (entry.name.startsWith(".")) continue;
      const file = relative ? `${relative}/${entry.name}` : entry.name;
      const isLink = entry.isSymbolicLink();
      const target = isLink ? targetOf(path.join(root, file)) : entry;
      if (target?.isDirectory()) {
        if (entry.name === "node_modules") listing.skipped.push({ file, reason: "it holds installed packages" });
        else if (!isLink || followSymlinks) visit(file, [...above, real]);
        else listing.skipped.push({ file, reason: "it links to a folder; --follow-symlinks reads it" });
      } else if (/\.ya?ml$/i.test(entry.name)) {
        // A broken link is listed, so that reading it fails aloud.
        if (!isManifestName(entry.name) && (!target || target.isFile())) listing.files.push(file);
      } else if (/\.ya?ml\.txt$/i.test(entry.name)) {
        listing.skipped.push({ file, reason: "its name does not end in .yaml or .yml" });
      }
    }
  };
  visit("", []);
  for (const full of unsaved) {
    const file = path.relative(root, full).split(path.sep).join("/");
    const isRead = /\.ya?ml$/i.test(file) && !/(?:^|\/)(?:\.|node_modules\/)/.test(file) && !path.isAbsolute(file);
    if (isRead && !isManifestName(path.basename(file)) && !fs.existsSync(full)) listing.files.push(file);
  }
  listing.files.sort(compareText);
  listing.skipped.sort((a, b) => compareText(a.file, b.file));
  return listing;
}

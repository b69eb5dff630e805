import fs from "node:fs";
import path from "node:path";
import { displayPath, readBytes, readText } from "../files/read.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { compareText } from "../json/value.js";
import type { Checkout, SourceOptions } from "../source/checkout.js";
import { openLocation } from "../source/open-location.js";
import type { RegoFile } from "./rego/files.js";

export type PolicyLocations = {
  /** Files, folders, bundles, git URLs and archives, as the user wrote them. */
  readonly policies?: readonly string[];
  /** A registry, whose own .rego files are policies too. */
  readonly registry?: Checkout;
  readonly source?: SourceOptions;
  /** Accept a location that holds no policy, with a notice, as Weaver does. */
  readonly allowEmpty?: boolean;
};

/** The files of an OPA bundle, by their paths in it. */
export type BundleFiles = { readonly label: string; readonly files: ReadonlyMap<string, Buffer> };

export type FoundPolicies = { readonly files: readonly RegoFile[]; readonly bundles: readonly BundleFiles[] };

const isRego = (name: string): boolean => /\.rego$/i.test(name);
const statOf = (file: string): fs.Stats | undefined => fs.statSync(file, { throwIfNoEntry: false });

/** Paths relative to `root`, sorted. Hidden entries, node_modules and links to folders are passed over. */
export function filesUnder(root: string, folder = ""): string[] {
  let entries: fs.Dirent[];
  try {
    entries = fs.readdirSync(path.join(root, folder), { withFileTypes: true });
  } catch (error) {
    throw new SemgateError(`Cannot read ${displayPath(path.join(root, folder))}: ${causeOf(error)}.`, { cause: error });
  }
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => compareText(a.name, b.name))
    .flatMap((entry) => {
      const file = path.posix.join(folder, entry.name);
      return entry.isDirectory() ? filesUnder(root, file) : [file];
    });
}

/** A bundle on this machine stays packed, since OPA gives its files absolute paths. */
async function packedBundle(location: string): Promise<BundleFiles | undefined> {
  if (!/\.(tar\.gz|tgz)$/i.test(location) || !statOf(location)?.isFile()) return undefined;
  const { readArchive } = await import("./bundle/archive.js");
  const label = displayPath(location);
  const files = readArchive(location, label);
  return files.has(".manifest") || files.has("policy.wasm") ? { label, files } : undefined;
}

function unpackedBundle({ path: root, location }: Checkout): BundleFiles | undefined {
  if (!statOf(root)?.isDirectory() || !fs.existsSync(path.join(root, "policy.wasm"))) return undefined;
  const names = [...filesUnder(root), ".manifest"].filter((name) => fs.existsSync(path.join(root, name)));
  return { label: location, files: new Map(names.map((name) => [name, readBytes(path.join(root, name))])) };
}

/** The Rego files and the bundles at some locations. A file that two locations hold counts once. */
export async function findPolicies({
  policies = [],
  registry,
  source,
  allowEmpty,
}: PolicyLocations): Promise<FoundPolicies> {
  const files = new Map<string, RegoFile>();
  const bundles: BundleFiles[] = [];

  function addFiles(checkout: Checkout): number {
    const isFolder = statOf(checkout.path)?.isDirectory();
    const all = isFolder ? filesUnder(checkout.path) : [""];
    const names = isFolder ? all.filter(isRego) : all;
    // The registry's own links are reported when its definitions are read.
    for (const name of isFolder && checkout !== registry ? all : []) {
      const isLink = statOf(path.join(checkout.path, name))?.isDirectory();
      if (isLink) source?.notify?.(`Skipped ${checkout.label(name)}: name a linked folder with a --policy of its own.`);
    }
    for (const name of names) {
      const file = checkout.label(name);
      const text = readText(path.join(checkout.path, name), file);
      files.set(fs.realpathSync(path.join(checkout.path, name)), { file, text });
    }
    return names.length;
  }

  if (registry && statOf(registry.path)?.isDirectory()) addFiles(registry);
  for (const location of policies) {
    let bundle = await packedBundle(location);
    const checkout = bundle ? undefined : await openLocation(location, source);
    bundle ??= checkout && unpackedBundle(checkout);
    if (bundle) bundles.push(bundle);
    else if (checkout && addFiles(checkout) === 0) {
      const message = `${checkout.location} holds no .rego file.`;
      if (!allowEmpty)
        throw new SemgateError(message, { help: "--policy takes a Rego file, a folder of them or a bundle." });
      source?.notify?.(message);
    }
  }
  return { files: [...files.values()], bundles };
}

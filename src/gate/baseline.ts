import fs from "node:fs";
import path from "node:path";
import { findDefinitionFiles, isManifestName } from "../definition/find-files.js";
import { normalizedDocument } from "../document/normalized.js";
import type { NormalizedDocument } from "../document/normalized-types.js";
import { cacheKey, readCache, writeCache } from "../files/cache.js";
import { readBytes } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { type LoadOptions, loadRegistry } from "../resolve/load-registry.js";
import type { Registry } from "../resolve/model.js";
import type { Checkout } from "../source/checkout.js";
import { kept } from "../source/kept.js";
import { documentFromText, documentText } from "./document-text.js";

/** The registry itself is resolved only on demand: for a line in it, a custom policy, or a report of the changes. */
export type Baseline = {
  readonly document: NormalizedDocument;
  /** Set when the manifest's version is to be judged against it. */
  readonly release?: { readonly unreleased: boolean };
  registry(): Promise<Registry>;
};

const CACHE_KIND = "baselines";

export async function resolveBaseline(checkout: Checkout, options: LoadOptions): Promise<Registry> {
  const { registry, findings } = await loadRegistry(checkout, { ...options, isBaseline: true });
  if (registry) return registry;
  const cause = findings.find(({ level }) => level === "violation");
  throw new SemgateError(`The baseline ${checkout.location} cannot be resolved. ${cause?.message ?? ""}`.trim(), {
    location: cause?.location,
    help: "Compare with a version that is valid, or leave out the baseline.",
  });
}

/** Undefined when the content cannot be told without loading it. */
function contentKey({ path: root }: Checkout, { followSymlinks }: LoadOptions): string | undefined {
  try {
    const files = [...fs.readdirSync(root).filter(isManifestName), ...findDefinitionFiles(root, followSymlinks).files];
    return cacheKey(...files.flatMap((file) => [file, readBytes(path.join(root, file))]));
  } catch {
    return undefined;
  }
}

export function loadBaseline(checkout: Checkout, options: LoadOptions): Promise<Baseline> {
  return kept(options, ["the baseline's content", checkout], (it) => readBaseline(checkout, it));
}

async function readBaseline(checkout: Checkout, options: LoadOptions): Promise<Baseline> {
  let loading: Promise<Registry> | undefined;
  const registry = (): Promise<Registry> => {
    loading ??= resolveBaseline(checkout, options);
    return loading;
  };
  const key = contentKey(checkout, options);
  const release = { unreleased: checkout.unreleased === true };
  const cached = key && readCache(CACHE_KIND, key);
  if (cached) return { document: documentFromText(cached.toString()), release, registry };

  const resolved = await registry();
  const document = normalizedDocument(resolved);
  // What a dependency or a package's URL holds is not part of the key.
  if (key && resolved.dependencies.length === 0 && !resolved.published) {
    writeCache(CACHE_KIND, key, documentText(document));
  }
  return { document, release, registry };
}

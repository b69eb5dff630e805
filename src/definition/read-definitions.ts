import path from "node:path";
import { sha256 } from "../files/cache.js";
import { readText } from "../files/read.js";
import type { Finding } from "../findings/finding.js";
import type { Checkout } from "../source/checkout.js";
import { primeParser } from "../yaml/prime.js";
import { NOT_FINITE } from "../yaml/scalars.js";
import { SourceText } from "../yaml/source-text.js";
import { findDefinitionFiles } from "./find-files.js";
import type { DefinitionFile } from "./model.js";
import { normalizeOnce } from "./normalize.js";
import { ParseCache } from "./parse-cache.js";
import { parseDefinition, skipped } from "./parse-definition.js";
import { isStopped, readProblem } from "./problems.js";

const MAX_DEFINITION_BYTES = 8 * 1024 * 1024;
const MANY_FILES = 20;

export type ReadDefinitions = {
  readonly files: DefinitionFile[];
  readonly findings: Finding[];
  /** The files with errors. */
  readonly damaged: Set<SourceText>;
  /** The texts that could not be used, which may define more; empty for a file that could not be read. */
  readonly lost: string[];
};

/** Where a registry's files are: all of a checkout's folder, or `only` the one file that the checkout is. */
export type DefinitionFolder = {
  readonly checkout: Checkout;
  readonly schemaUrl: string;
  readonly only?: boolean;
  readonly followSymlinks?: boolean;
  readonly unsaved?: ReadonlyMap<string, string>;
};

export function readDefinitions(folder: DefinitionFolder): ReadDefinitions {
  const { checkout, schemaUrl, only, followSymlinks, unsaved } = folder;
  const listing = only
    ? { files: [""], skipped: [] }
    : findDefinitionFiles(checkout.path, followSymlinks, unsaved?.keys());
  const findings = listing.skipped.map(({ file, reason }) => skipped(checkout.label(file), reason));
  const result: ReadDefinitions = { files: [], findings, damaged: new Set(), lost: [] };
  const cache = new ParseCache(checkout.isLocal ? checkout.path : checkout.location);
  for (const file of listing.files) {
    const label = checkout.label(file);
    let source: SourceText;
    try {
      const full = path.join(checkout.path, file);
      source = new SourceText(unsaved?.get(full) ?? readText(full, label, MAX_DEFINITION_BYTES), label);
    } catch (error) {
      findings.push(readProblem("definition_unreadable", label, error));
      result.lost.push("");
      continue;
    }
    const digest = sha256(source.text);
    let value = cache.get(digest, source.text.length);
    if (value === undefined) {
      if (listing.files.length > MANY_FILES) primeParser();
      const parsed = parseDefinition(source);
      for (const finding of parsed.findings) findings.push(finding);
      value = parsed.value;
      if (isStopped(parsed.findings)) result.damaged.add(source);
      if (isStopped(parsed.findings) && value === undefined) result.lost.push(source.text);
      for (const text of parsed.lost ?? []) result.lost.push(text);
      if (value === undefined) continue;
      // The cache is JSON, which has no infinity.
      if (parsed.findings.length === 0 && !NOT_FINITE.test(source.text)) cache.set(digest, value);
    }
    const provenance = (only ? checkout.location : `${checkout.location.replace(/\/$/, "")}/${file}`).replaceAll(
      "\\",
      "/",
    );
    result.files.push(normalizeOnce({ source, provenance, schemaUrl, value }));
  }
  cache.save();
  return result;
}

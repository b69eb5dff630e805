import fs from "node:fs";
import path from "node:path";
import { detectEncoding, readBytes } from "../files/read.js";

const TELLING_KEY =
  /^\s{0,4}\{?["']?(?:file_format|schema_url|semconv_version)["']?\s*:|^version: *["']?2["']?\s*$.*^(?:attribute|span|metric|event|entitie)s:/ms;
const NAME = /\b(?:id|key|name|metric_name|type)["']?: *["']?([a-z]\w*\.[\w.-]+)/gi;
const NEVER_SEARCHED = /^(?:\.|node_modules$)/;

export const isYaml = (file: string): boolean => /\.ya?ml$/i.test(file);

/** A quick guess, without parsing, at whether a YAML file is a definition or a manifest. */
export function looksLikeRegistryFile(bytes: Buffer): boolean {
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  // Prometheus has `groups` too, but they have names.
  return TELLING_KEY.test(text) || (/^\s{0,4}\{?["']?groups["']?\s*:/m.test(text) && /\bid["']?\s*:/.test(text));
}

/** A quick guess at the names that a file defines. A name without a dot, such as an enum member's, tells too little. */
export function definedNames(bytes: Buffer): string[] {
  const text = new TextDecoder(detectEncoding(bytes)).decode(bytes);
  return /^\W*(?:schema_url|semconv_version)\W*:/m.test(text)
    ? []
    : Array.from(text.matchAll(NAME), ([, name = ""]) => name);
}

/** The files under `root` that look like definitions or manifests, relative to it and with forward slashes. */
export function* registryFiles(root: string, folder = ""): Generator<string> {
  for (const name of readable(() => fs.readdirSync(path.join(root, folder))) ?? []) {
    if (NEVER_SEARCHED.test(name)) continue;
    const file = path.posix.join(folder, name);
    const full = path.join(root, file);
    if (readable(() => fs.lstatSync(full).isDirectory())) yield* registryFiles(root, file);
    else if (isYaml(name) && readable(() => looksLikeRegistryFile(readBytes(full)))) yield file;
  }
}

// A search passes over what it may not read; the loader is the one to report it.
function readable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function holdsRegistry(root: string): boolean {
  return !fs.statSync(root).isDirectory() || !registryFiles(root).next().done;
}

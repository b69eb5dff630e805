import { createHash } from "node:crypto";
import fs from "node:fs";
import { cacheKey, readCache, writeCache } from "../../files/cache.js";

export const OPA_VERSION = "1.19.0";

/** A file of OPA's official release. */
export type OpaRelease = { readonly file: string; readonly sha256: string };

export const LINUX_X64: OpaRelease = {
  file: "opa_linux_amd64_static",
  sha256: "1dd5c5591ff856f5e20a1d66bafae9511ddf3c5552ed3b5070c70b2b6580ee3f",
};

const WINDOWS_X64: OpaRelease = {
  file: "opa_windows_amd64.exe",
  sha256: "ed4ee673b2182352af3a9d5f0de4a74d23a063cbbb447723fb21ac5ead8cd599",
};

/** By Node's names for the platform and the processor. */
export const OPA_RELEASES: Readonly<Record<string, OpaRelease>> = {
  "linux x64": LINUX_X64,
  "linux arm64": {
    file: "opa_linux_arm64_static",
    sha256: "06680087ed236c8c6aaa021660d83178db829a2ad30bdb3482481fada6791b2a",
  },
  "darwin x64": {
    file: "opa_darwin_amd64",
    sha256: "a6bb096502d176a23b721e023f3ca615a0e4773fec69511143093a2281118f5c",
  },
  "darwin arm64": {
    file: "opa_darwin_arm64_static",
    sha256: "6de003137cc54b65cb4a6a9c7cf6b29a248f10c1c16fc34f793a8a83b5f9d004",
  },
  "win32 x64": WINDOWS_X64,
  // Windows on ARM runs programs for x64.
  "win32 arm64": WINDOWS_X64,
};

export const HOW_TO_GET_OPA =
  "Put OPA 1.0 or later on PATH, or name it with --opa or SEMGATE_OPA. A bundle from `semgate policy build` needs no compiler.";

function digestOf(file: string): string {
  const hash = createHash("sha256");
  const chunk = Buffer.allocUnsafe(1 << 20);
  const descriptor = fs.openSync(file, "r");
  try {
    for (let size = fs.readSync(descriptor, chunk); size > 0; size = fs.readSync(descriptor, chunk)) {
      hash.update(chunk.subarray(0, size));
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest("hex");
}

/** Whether `file` is that release. Reads the whole program only when the file has changed since it last matched. */
export function isRelease(file: string, { sha256 }: OpaRelease): boolean {
  try {
    const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    const key = cacheKey(file, sha256, [ino, size, mtimeMs, ctimeMs].join());
    if (readCache("opa", key)) return true;
    if (digestOf(file) !== sha256) return false;
    writeCache("opa", key, sha256);
    return true;
  } catch {
    return false;
  }
}

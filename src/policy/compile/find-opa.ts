import fs from "node:fs";
import path from "node:path";
import { cacheFolder } from "../../files/cache.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { SourceOptions } from "../../source/checkout.js";
import { bundledOpa } from "./bundled-opa.js";
import { HOW_TO_GET_OPA, isRelease, OPA_RELEASES, OPA_VERSION } from "./opa-release.js";

export type CompilerOptions = {
  /** The compiler, instead of SEMGATE_OPA or the one that semgate finds. */
  readonly opa?: string;
  /** For downloading one. */
  readonly source?: SourceOptions;
};

function canRun(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Relative folders are passed over: the working directory may hold someone else's pull request. */
function opaOnPath(): string | undefined {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, process.platform === "win32" ? "opa.exe" : "opa"))
    .find(canRun);
}

/** The compiler to run: the one that was named, the bundled one, one downloaded before, one on PATH, or a new download. */
export async function findOpa({ opa: named = process.env.SEMGATE_OPA, source = {} }: CompilerOptions): Promise<string> {
  // The compiler runs in another folder.
  if (named) return path.basename(named) === named && !fs.existsSync(named) ? named : path.resolve(named);
  const bundled = bundledOpa();
  if (bundled) return bundled;
  const machine = `${process.platform} ${process.arch}`;
  const release = OPA_RELEASES[machine];
  const kept = cacheFolder("compilers", `v${OPA_VERSION}`, release?.file ?? "");
  if (release && isRelease(kept, release)) {
    // A cache that was restored from an archive may have lost the file's mode.
    if (!canRun(kept)) await fs.promises.chmod(kept, 0o755).catch(() => {});
    return kept;
  }
  const installed = opaOnPath();
  if (installed) return installed;
  if (release) return (await import("./download-opa.js")).downloadOpa(release, kept, source);
  throw new SemgateError(`Custom policies need OPA to compile them, and semgate has no download for ${machine}.`, {
    help: HOW_TO_GET_OPA,
  });
}

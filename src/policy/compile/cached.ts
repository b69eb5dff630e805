import { cacheKey, readCache, writeCache } from "../../files/cache.js";
import { helpersFor } from "../house/helper-files.js";
import type { Program } from "../program.js";
import { LIBRARY_FILES, libraryFile, type RegoFile } from "../rego/files.js";
import type { CompileOptions } from "./compile.js";

/**
 * The files' rules as one program; undefined if they have none. For files that are unchanged to the byte,
 * not even the parser is loaded.
 */
export async function programOf(files: readonly RegoFile[], options: CompileOptions): Promise<Program | undefined> {
  const sources = [...files, ...LIBRARY_FILES.map(libraryFile), ...helpersFor(files)].flatMap(({ file, text }) => [
    file,
    text,
  ]);
  const settings = JSON.stringify([
    options.coverage,
    options.unindexed,
    files.map(({ file }) => options.judgesWith?.(file)),
  ]);
  const key = cacheKey(settings, ...sources);
  const entry = readCache("programs", key);
  if (entry) {
    const end = entry.indexOf("\n");
    return { ...(JSON.parse(entry.toString("utf8", 0, end)) as Program), wasm: entry.subarray(end + 1) };
  }
  const program = await (await import("./compile.js")).compilePolicies(files, options);
  if (program) {
    const { wasm, ...rest } = program;
    writeCache("programs", key, Buffer.concat([Buffer.from(`${JSON.stringify(rest)}\n`), wasm]));
  }
  return program;
}

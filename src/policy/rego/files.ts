import fs from "node:fs";
import { packageFile } from "../../files/package-files.js";

export type RegoFile = { readonly file: string; readonly text: string };

export const HELPERS_FILE = "policies/lib/semconv.rego";

/** The Rego that semgate adds to users' policies. */
export const LIBRARY_FILES = [HELPERS_FILE, "policies/lib/runtime.rego", "policies/lib/built_ins.rego"];

export function libraryFile(file: string): RegoFile {
  return { file: `semgate/${file}`, text: fs.readFileSync(packageFile(file), "utf8") };
}

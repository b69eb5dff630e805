import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import { stringifyJson } from "../../json/stringify.js";
import type { SourceOptions } from "../../source/checkout.js";
import { compilePolicies } from "../compile/compile.js";
import { loadData } from "../data-files.js";
import { findPolicies } from "../find-policies.js";
import { helpersFor } from "../house/helper-files.js";
import type { HouseRule } from "../house/house-rule.js";
import { HELPERS_FILE, libraryFile, type RegoFile } from "../rego/files.js";
import { parseModule } from "../rego/parse-module.js";
import type { Stage } from "../stage-names.js";
import { packArchive } from "./archive.js";
import { BUNDLE_FORMAT_VERSION, HELPERS_IN_BUNDLE } from "./read-bundle.js";

export type BuildOptions = {
  readonly policies: readonly string[];
  /** JSON and YAML to ship in the bundle. */
  readonly data?: readonly string[];
  /** Names this build in the manifest. */
  readonly revision?: string;
  readonly opa?: string;
  readonly source?: SourceOptions;
};

export type BuiltBundle = {
  readonly archive: Uint8Array;
  readonly stages: readonly Stage[];
  readonly rules: readonly HouseRule[];
  readonly files: number;
};

/** Paths inside the bundle: as on the command line, but never leading out of it, and never the same twice. */
function renamed(files: readonly RegoFile[]): RegoFile[] {
  const taken = new Set([HELPERS_IN_BUNDLE]);
  return files.map(({ file, text }, index) => {
    const parts = file.split(/[/:[\]]+/).filter((part) => part !== "" && !part.startsWith("."));
    const name = `${parts.join("/").replace(/\.rego$/i, "")}.rego`;
    const unique = taken.has(name) ? path.posix.join(String(index), name) : name;
    taken.add(unique);
    return { file: unique, text };
  });
}

/** An OPA bundle with the policies' source, their data and the compiled module. */
export async function buildBundle(options: BuildOptions): Promise<BuiltBundle> {
  const found = await findPolicies(options);
  const [bundle] = found.bundles;
  if (bundle)
    throw new SemgateError(`${bundle.label} is a bundle already.`, { help: "Name the Rego that it was built from." });
  const sources = found.files.filter(({ file }) => !file.endsWith("_test.rego"));
  const program = await compilePolicies(sources, options);
  if (!program) throw new SemgateError(`There is no \`deny\` rule in ${options.policies.join(", ")}.`);
  const { wasm, map } = program;
  const manifest = {
    revision: options.revision ?? "",
    roots: [""],
    rego_version: 1,
    file_rego_versions: Object.fromEntries(
      renamed(sources)
        .filter(({ file, text }) => parseModule(text, file).isV0)
        .map(({ file }) => [file, 0]),
    ),
    wasm: [...map.entries, ...(map.rules ?? [])].map(({ entrypoint }) => ({ entrypoint, module: "policy.wasm" })),
    metadata: { semgate: { format_version: map.rules ? BUNDLE_FORMAT_VERSION : 1, program: map } },
  };
  // OPA writes absolute paths, which an archive that is downloaded may not hold.
  const archive = packArchive(
    new Map<string, string | Uint8Array>([
      [".manifest", JSON.stringify(manifest)],
      ["data.json", stringifyJson(loadData(options.data ?? []))],
      ["policy.wasm", wasm],
      [HELPERS_IN_BUNDLE, libraryFile(HELPERS_FILE).text],
      ...[...helpersFor(sources), ...renamed(sources)].map(({ file, text }) => [file, text] as const),
    ]),
  );
  return {
    archive,
    stages: [...new Set(map.entries.map(({ stage }) => stage))],
    rules: map.rules ?? [],
    files: sources.length,
  };
}

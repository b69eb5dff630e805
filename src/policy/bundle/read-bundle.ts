import { decodeText } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonObject, type JsonObject } from "../../json/value.js";
import { validate } from "../../schema/generated/policy-bundle.js";
import { type CompileOptions, compilePolicies } from "../compile/compile.js";
import { nestedUnder, parseData } from "../data-files.js";
import type { BundleFiles } from "../find-policies.js";
import { mergeData } from "../merge-data.js";
import type { LoadedProgram, ProgramMap } from "../program.js";
import type { RegoFile } from "../rego/files.js";
import { plainOpaMap, REBUILD } from "./plain-opa.js";

/** Only a bundle with house rules is of version 2, so that a release which would pass over them refuses it. */
export const BUNDLE_FORMAT_VERSION = 2;

/** The `data.semconv` helpers, which are in a bundle for the sake of other tools. */
export const HELPERS_IN_BUNDLE = "semgate/semconv.rego";

function textsOf({ label, files }: BundleFiles, pattern: RegExp): (RegoFile & { name: string })[] {
  return [...files]
    .filter(([name]) => pattern.test(name))
    .map(([name, bytes]) => ({ name, file: `${label}/${name}`, text: decodeText(bytes, `${label}/${name}`) }));
}

function bundledData(bundle: BundleFiles): JsonObject {
  return textsOf(bundle, /(^|\/)data\.(json|ya?ml)$/).reduce((data: JsonObject, { name, file, text }) => {
    const part = nestedUnder(name.split("/").slice(0, -1), parseData(text, file));
    if (!isJsonObject(part)) throw new SemgateError(`${file} must hold an object.`);
    return mergeData(data, part, file);
  }, {});
}

function ownMap(metadata: JsonObject, label: string): ProgramMap {
  const version = metadata.format_version;
  if (typeof version === "number" && version > BUNDLE_FORMAT_VERSION) {
    const message = `${label} is a bundle of format ${version}, and this semgate reads up to ${BUNDLE_FORMAT_VERSION}.`;
    throw new SemgateError(message, { help: "Upgrade semgate, or build the bundle again with this version." });
  }
  if (!validate(metadata)) throw new SemgateError(`The manifest of ${label} is damaged.`, { help: REBUILD });
  return metadata.program as unknown as ProgramMap;
}

export function bundleContents(bundle: BundleFiles): { manifest: JsonObject; map?: ProgramMap; sources: RegoFile[] } {
  const { label } = bundle;
  const [written] = textsOf(bundle, /^\.manifest$/);
  const parsed = written && parseData(written.text, `${written.file}.json`);
  const manifest = isJsonObject(parsed) ? parsed : {};
  const metadata = isJsonObject(manifest.metadata) ? manifest.metadata.semgate : undefined;
  const map = isJsonObject(metadata) ? ownMap(metadata, label) : undefined;
  const sources = textsOf(bundle, /\.rego$/).filter(({ name }) => name !== HELPERS_IN_BUNDLE);
  return { manifest, map, sources };
}

/** A bundle that holds a module needs no compiler, unless coverage is wanted. One that holds only Rego does. */
export async function readBundle(bundle: BundleFiles, options: CompileOptions): Promise<LoadedProgram> {
  const { label } = bundle;
  const { manifest, map, sources } = bundleContents(bundle);
  const data = bundledData(bundle);
  const wasm = bundle.files.get("policy.wasm");
  if (wasm && !map) return { label, wasm, data, map: plainOpaMap(label, manifest, wasm, sources) };
  if (wasm && map && !options.coverage) return { label, wasm, data, map };
  const program = await compilePolicies(sources, options);
  if (!program) throw new SemgateError(`There is no \`deny\` rule in ${label}.`);
  return { ...program, label, data };
}

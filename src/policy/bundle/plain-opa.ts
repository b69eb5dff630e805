import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonArray, isJsonObject, type JsonObject } from "../../json/value.js";
import { isFindings } from "../house/declarations.js";
import { onlyVersion } from "../lower/stage-entries.js";
import type { ProgramMap } from "../program.js";
import type { RegoFile } from "../rego/files.js";
import { parseModule } from "../rego/parse-module.js";
import { STAGES } from "../stage-names.js";

export const REBUILD = "Build it again with `semgate policy build`.";

/**
 * A module from `opa build -t wasm -e <stage>/deny`. OPA takes the rules that it compiled out of the sources, so only
 * the module's table of strings tells what they read.
 */
export function plainOpaMap(
  label: string,
  manifest: JsonObject,
  wasm: Buffer,
  sources: readonly RegoFile[],
): ProgramMap {
  const modules = isJsonArray(manifest.wasm) ? manifest.wasm.filter(isJsonObject) : [];
  const stages = STAGES.filter((stage) => modules.some(({ entrypoint }) => entrypoint === `${stage}/deny`));
  const leftOver = sources.map(({ text, file }) => parseModule(text, file));
  const house = leftOver.find((module) => module.package[0] === "semgate" && module.rules.some(isFindings));
  if (house || modules.some(({ entrypoint }) => /^semgate\/.*\/findings$/.test(String(entrypoint)))) {
    throw new SemgateError(`${label} holds house rules, but was compiled without their metadata.`, { help: REBUILD });
  }
  const uncompiled = leftOver.find(({ rules }) => rules.some(({ name }) => name === "deny"));
  if (uncompiled || stages.length === 0) {
    const entrypoint = `${uncompiled?.package.join("/") ?? "after_resolution"}/deny`;
    throw new SemgateError(`${label} was compiled without the entrypoint ${entrypoint}.`, { help: REBUILD });
  }
  const mentions = (key: string): boolean => wasm.includes(`\0${key}\0`);
  if (mentions("semconv") && !leftOver.some((module) => module.package.join() === "semconv")) {
    throw new SemgateError(`${label} reads \`data.semconv\`, but was compiled without those helpers.`, {
      help: REBUILD,
    });
  }
  const paths = ["groups", "registry", "refinements"].filter(mentions).map((key) => ["input", key]);
  const at = { file: label, line: 1, column: 1 };
  // With several stages in one module, there is no telling which of them uses a key.
  const readsOnly = stages.length === 1 && stages[0] ? onlyVersion(stages[0], paths) : undefined;
  return { entries: stages.map((stage) => ({ stage, entrypoint: `${stage}/deny`, files: [{ at, readsOnly }] })) };
}

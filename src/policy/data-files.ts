import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { displayPath, readText } from "../files/read.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { parseJson } from "../json/parse.js";
import type { Json, JsonObject } from "../json/value.js";
import { parseYaml } from "../yaml/parse.js";
import { filesUnder } from "./find-policies.js";
import { mergeData } from "./merge-data.js";

export { mergeData };

const isData = (name: string): boolean => /\.(json|ya?ml)$/i.test(name);

export function parseData(text: string, label: string): Json {
  if (!/\.json$/i.test(label)) return parseYaml(text, label);
  try {
    return parseJson(text);
  } catch (error) {
    const lines = text.slice(0, Number(/position (\d+)/.exec(causeOf(error))?.[1] ?? 0)).split("\n");
    const location = { file: label, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    throw new SemgateError(`This is not valid JSON: ${causeOf(error).replace(/ in JSON at .*/s, "")}.`, { location });
  }
}

/** `value` under the given keys. */
export function nestedUnder(keys: readonly string[], value: Json): Json {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value);
}

function matchingFiles(pattern: string): { root: string; names: string[] } {
  const stats = fs.statSync(pattern, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { root: pattern, names: filesUnder(pattern) };
  if (stats) return { root: path.dirname(pattern), names: [path.basename(pattern)] };
  const parts = pattern.split("/");
  const firstGlob = parts.findIndex((part) => /[*?[]/.test(part));
  if (firstGlob < 0) throw new SemgateError(`${pattern} does not exist.`);
  const root = parts.slice(0, firstGlob).join("/") || ".";
  // As in Weaver, `*` matches across folders.
  const matches = picomatch(parts.slice(firstGlob).join("/"), { bash: true });
  return { root, names: filesUnder(root).filter((name) => matches(name)) };
}

/** JSON and YAML files, folders of them, or globs. `teams/owners.yaml` under a folder becomes `data.teams.owners`. */
export function loadData(patterns: readonly string[]): JsonObject {
  let data: JsonObject = {};
  for (const pattern of patterns) {
    const { root, names } = matchingFiles(pattern);
    if (!names.some(isData)) throw new SemgateError(`${pattern} holds no .json, .yaml or .yml file.`);
    for (const name of names.filter(isData)) {
      const label = displayPath(path.join(root, name));
      const value = parseData(readText(path.join(root, name)), label);
      data = mergeData(data, nestedUnder(name.replace(/\.\w+$/, "").split("/"), value) as JsonObject, label);
    }
  }
  return data;
}

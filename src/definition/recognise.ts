// Tells definitions from the other YAML that lies in a folder, and both from a definition gone slightly wrong.
import { oddSpaceHelp } from "../findings/odd-space.js";
import { closest } from "../findings/suggest.js";
import { isJsonArray, isJsonObject, type Json, type JsonObject, type JsonPath } from "../json/value.js";

export type Recognition =
  | { readonly is: "definition" }
  | { readonly is: "other"; readonly reason: string }
  | { readonly is: "nearly"; readonly path: JsonPath; readonly message: string; readonly help: string };

const V2_LISTS = ["attributes", "metrics", "spans", "events", "entities", "attribute_groups", "namespaces"].concat(
  ["metric", "span", "event", "entity"].map((kind) => `${kind}_refinements`),
);
const OPENING_KEY = new RegExp(
  `^[\\s{"']*(?:groups?|imports|instrumentation_scope|emits|file_format|${V2_LISTS.join("|")})["']?\\s*:|^[\\s-]*(?:brief|stability)\\s*:`,
  "im",
);

/** For a file that does not parse: whether its text could be meant as definitions. */
export const mentionsDefinitions = (text: string): boolean => OPENING_KEY.test(text);

function looksDefined(entry: Json | undefined): boolean {
  if (!isJsonObject(entry)) return false;
  const has = (...keys: string[]): boolean => keys.some((key) => Object.hasOwn(entry, key));
  return has("brief", "stability", "metric_name", "extends") || (has("id", "ref") && has("attributes"));
}

const holdsDefinitions = (value: Json | undefined): boolean =>
  isJsonArray(value) ? value.some(looksDefined) : looksDefined(value);

/** Other tools have a `component` too. */
const isComponent = (value: Json | undefined): boolean =>
  isJsonObject(value) && ["resource", "instrumentation_scope", "emits", "libraries"].some((key) => key in value);

function nearMiss(file: JsonObject): Recognition | undefined {
  for (const [key, value] of Object.entries(file)) {
    const match = closest(key, ["groups", "imports", "file_format"]);
    const isMeant = match === "groups" ? isJsonArray(value) : match && typeof value !== "boolean";
    const message = `Unknown key \`${key}\` at the top of the file.`;
    if (isMeant) return { is: "nearly", path: [key], message, help: oddSpaceHelp(key) ?? `Did you mean \`${match}\`?` };
  }
  const key = Object.keys(file).find((name) => holdsDefinitions(file[name]));
  if (key !== undefined && V2_LISTS.includes(key) && !looksDefined(file)) {
    const message = `The file lists \`${key}\` but does not say its format.`;
    return { is: "nearly", path: [key], message, help: "Start it with `file_format: definition/2`." };
  }
  if (key === undefined && !(looksDefined(file) && ("id" in file || "key" in file))) return undefined;
  const help = "List groups under `groups:`, or use `file_format: definition/2`.";
  return { is: "nearly", path: key ? [key] : [], message: "The file holds definitions but has no `groups`.", help };
}

export function recognise(value: Json): Recognition {
  if (value === null) return { is: "other", reason: "it is empty" };
  const other = { is: "other", reason: "it holds no definitions" } as const;
  if (!isJsonObject(value)) {
    const message = "The file is a list of groups without its heading.";
    return holdsDefinitions(value) ? { is: "nearly", path: [], message, help: "Start it with `groups:`." } : other;
  }
  const { file_format: format, groups, version } = value;
  if (format !== undefined) {
    const isOther = /^(resolved\/|manifest\/|\d+\.\d+)/.test(String(format)) && !("groups" in value);
    const hasLists = V2_LISTS.some((list) => list in value);
    return isOther && !hasLists ? { is: "other", reason: `its format is ${format}` } : { is: "definition" };
  }
  const isAlertRules = isJsonArray(groups) && groups.length > 0 && groups.every((g) => isJsonObject(g) && "rules" in g);
  if (isAlertRules) return other;
  if (groups !== undefined || isJsonObject(value.imports) || isComponent(value.component)) return { is: "definition" };
  if (version !== undefined && V2_LISTS.some((list) => holdsDefinitions(value[list]))) return { is: "definition" };
  if (String(version) === "2" && "namespaces" in value) return { is: "definition" };
  return nearMiss(value) ?? other;
}

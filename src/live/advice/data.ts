// The `data` of the rules under policies/advice: the definitions, and the indexes that jq makes of them.
import fs from "node:fs";
import { COLLECTIONS, type Keyed, PROSE } from "../../document/normalized-types.js";
import { packageFile } from "../../files/package-files.js";
import { loadJq } from "../../jq/run.js";
import { isJsonObject, type Json, type JsonObject, setOwn } from "../../json/value.js";
import type { Definitions } from "./definitions.js";

/** What preprocessors/advice.jq gives. Only Rego reads the rest. */
export type Indexes = JsonObject & {
  readonly reads: {
    readonly attribute_values: readonly string[];
    readonly fixed_values: readonly string[];
    readonly span_values: readonly string[];
    readonly span_words: readonly string[];
    readonly span_names: readonly string[];
    readonly span_attribute_prefixes: readonly string[];
    readonly name_values: Keyed<readonly string[]>;
  };
  readonly names: JsonObject;
};

export type AdviceData = Indexes & { readonly definitions: Definitions };

// Text for people is nine tenths of a registry, and jq and Rego take time for each byte that they are given.
const UNREAD: ReadonlySet<string> = new Set([...PROSE, "annotations", "body", "kind"]);

function eachOf(table: JsonObject, shape: (fields: JsonObject) => JsonObject): JsonObject {
  const shaped: Record<string, Json> = {};
  for (const name in table) setOwn(shaped, name, shape(table[name] as JsonObject));
  return shaped;
}

function withoutProse(fields: JsonObject): JsonObject {
  const kept: Record<string, Json | undefined> = {};
  for (const key in fields) {
    const value = fields[key];
    if (!UNREAD.has(key)) kept[key] = COLLECTIONS.has(key) && isJsonObject(value) ? eachOf(value, withoutProse) : value;
  }
  return kept;
}

/** Only signals that name entities concern jq, and it reads in a span's prose which values mark the span. */
function preprocessorInput(whole: Definitions, { attribute, metric, event, component }: Definitions): JsonObject {
  const related = (table: Definitions["metric"]) =>
    Object.fromEntries(Object.entries(table).filter(([, each]) => each.entity_associations || each.refines));
  return { attribute, metric: related(metric), event: related(event), span: whole.span, component };
}

export async function adviceData(whole: Definitions): Promise<AdviceData> {
  const tables = eachOf({ ...whole, group: {}, namespace: {} }, (table) => eachOf(table, withoutProse));
  const definitions = { ...(tables as Definitions), component: whole.component };
  const program = fs.readFileSync(packageFile("preprocessors", "advice.jq"), "utf8");
  const [indexes] = (await loadJq()).run(program, preprocessorInput(whole, definitions), {
    label: "preprocessors/advice.jq",
  });
  return { ...(indexes as Indexes), definitions };
}

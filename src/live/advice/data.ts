// The `data` of the rules under policies/advice: the definitions, and the indexes that jq makes of them.
import fs from "node:fs";
import { COLLECTIONS, type Keyed, PROSE } from "../../document/normalized-types.js";
import { cacheKey, readCache, writeCache } from "../../files/cache.js";
import { packageFile } from "../../files/package-files.js";
import { loadJq } from "../../jq/run.js";
import { parseJson } from "../../json/parse.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonObject, type Json, type JsonObject, setOwn } from "../../json/value.js";
import type { Definitions } from "./definitions.js";

/** What preprocessors/advice.jq gives. Only Rego reads the rest. */
export type Indexes = JsonObject & {
  readonly reads: {
    readonly attribute_values: readonly string[];
    readonly fixed_values: readonly string[];
    readonly span_values: readonly string[];
    readonly span_families: readonly string[];
    readonly span_words: readonly string[];
    readonly span_names: readonly string[];
    readonly span_attribute_prefixes: readonly string[];
    readonly name_values: Keyed<readonly string[]>;
  };
  readonly templates: readonly string[];
  readonly names: JsonObject;
};

export type AdviceData = Indexes & { readonly definitions: Definitions };

const CACHE = "advice";

// Text for people is nine tenths of a registry, and jq and Rego take time for each byte that they are given.
const UNREAD: ReadonlySet<string> = new Set([...PROSE, "annotations", "body", "kind", "role", "sampling_relevant"]);
const UNREAD_OF_MEMBERS: ReadonlySet<string> = new Set([...UNREAD, "stability"]);

function eachOf(table: JsonObject, shape: (fields: JsonObject, name: string) => JsonObject | undefined): JsonObject {
  const shaped: Record<string, Json> = {};
  for (const name in table) {
    const fields = shape(table[name] as JsonObject, name);
    if (fields) setOwn(shaped, name, fields);
  }
  return shaped;
}

function withoutProse(fields: JsonObject, unread = UNREAD): JsonObject {
  const kept: Record<string, Json | undefined> = {};
  for (const key in fields) {
    if (unread.has(key)) continue;
    const value = fields[key];
    const inParts = key === "members" ? UNREAD_OF_MEMBERS : UNREAD;
    kept[key] =
      COLLECTIONS.has(key) && isJsonObject(value) ? eachOf(value, (part) => withoutProse(part, inParts)) : value;
  }
  return kept;
}

/** jq reads the prose of spans and of their enums, to learn which values mark a span. The rest is only indexed. */
function preprocessorInput({ span }: Definitions, bare: Definitions): JsonObject {
  const hasSpans = Object.keys(span).length > 0;
  const related = (signal: JsonObject) => (signal.entity_associations || signal.refines ? signal : undefined);
  const useOf = (use: JsonObject, name: string) =>
    bare.attribute[name]?.members ? use : { requirement_level: use.requirement_level };
  return {
    attribute: eachOf(bare.attribute, ({ type, deprecated, members }) => {
      return { type, deprecated: deprecated && true, members: hasSpans ? members : undefined };
    }),
    metric: eachOf(bare.metric, related),
    event: eachOf(bare.event, related),
    span: eachOf(span, (each) => ({ ...each, attributes: eachOf(each.attributes as JsonObject, useOf) })),
    component: bare.component,
  };
}

export async function adviceData(whole: Definitions): Promise<AdviceData> {
  const tables = eachOf({ ...whole, group: {}, namespace: {} }, (table) => eachOf(table, (each) => withoutProse(each)));
  const definitions = { ...(tables as Definitions), component: whole.component };
  const program = fs.readFileSync(packageFile("preprocessors", "advice.jq"), "utf8");
  const input = stringifyJson(preprocessorInput(whole, definitions));
  const key = cacheKey(program, input);
  let indexes = readCache(CACHE, key)?.toString();
  if (indexes === undefined) {
    indexes = (await loadJq()).runText(program, input, { label: "preprocessors/advice.jq" });
    writeCache(CACHE, key, indexes);
  }
  return { ...(parseJson(indexes) as Indexes), definitions };
}

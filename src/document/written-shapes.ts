// The model's fields as the written document has them, and what Rego cannot see or do cheaply: the type of a number,
// values at any depth, and items gathered by a key.
import type { EntityAssociation } from "../definition/model.js";
import { Double, Int64, isJsonArray, isJsonObject, type Json, type JsonObject, type JsonPath } from "../json/value.js";
import type { Fields } from "./normalized-fields.js";
import { PROSE } from "./normalized-types.js";

function typeOf(value: Json): string {
  if (value instanceof Int64) return BigInt.asIntN(64, value.value) === value.value ? "int" : "double";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "double";
  return value instanceof Double ? "double" : typeof value;
}

/** How deep in lists the examples lie, and the types of the values there. */
function examplesShape(examples: Json): JsonObject {
  if (!isJsonArray(examples)) return { depth: 0, types: [typeOf(examples)] };
  const depth = isJsonArray(examples[0]) ? 2 : 1;
  const values = depth === 2 ? examples.flatMap((example) => (isJsonArray(example) ? example : [null])) : examples;
  return { depth, types: [...new Set(values.map(typeOf))].sort() };
}

/** A reference is its name, and whatever else has a place of its own in the file is only said to be there. */
function gist(value: unknown): Json | undefined {
  if (Array.isArray(value)) return value.length > 0 ? value.map((item) => gist(item) ?? null) : undefined;
  if (!isJsonObject(value)) return value as Json;
  return "origin" in value ? (value.name ?? true) : withFields({}, value);
}

/** These have lists of their own. */
const LISTED_APART: ReadonlySet<string> = new Set(["origin", "attributes", "members", "fields"]);

/** Adds every field of `source` to `item`. A text for people is `true`, or `""` when it is blank. */
export function withFields(item: Fields, source: object): Fields {
  for (const key in source) {
    const value = (source as JsonObject)[key];
    if (value === undefined || LISTED_APART.has(key)) continue;
    if (key === "examples") item[key] = examplesShape(value);
    else if (PROSE.has(key)) item[key] = /\S/.test(String(value)) || "";
    else if (typeof value !== "object") item[key] = value;
    else if (key === "deprecated") item[key] = (value as JsonObject).reason;
    else if (key === "requirement_level") item[key] = Object.keys(value ?? {})[0];
    else item[key] = key === "body" || (key === "annotations" ? value : gist(value));
  }
  return item;
}

/** Each name, `one_of` and `all_of`, with its path in the group. A list that holds something is given by its parts. */
export function associationParts(
  list: readonly EntityAssociation[],
  at: JsonPath = ["entity_associations"],
): JsonObject[] {
  return list.flatMap((association, index) => {
    if (typeof association === "string") return { path: [...at, index], value: association };
    const [key, value] = "one_of" in association ? ["one_of", association.one_of] : ["all_of", association.all_of];
    return value.length > 0 ? associationParts(value, [...at, index, key]) : { path: [...at, index, key], value };
  });
}

/** The lists of items that share a key, each in the order given. */
export function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const byKey = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const earlier = byKey.get(key);
    if (earlier) earlier.push(item);
    else if (key !== undefined) byKey.set(key, [item]);
  }
  return [...byKey.values()].filter((namesakes) => namesakes.length > 1);
}

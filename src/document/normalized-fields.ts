// One spelling for each field of the model. A field that is not named here is copied as it is.
import type {
  AttributeType,
  Body,
  Deprecated,
  EntityAssociation,
  EnumMember,
  RequirementLevel,
} from "../definition/model.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText, isJsonArray, isJsonObject, type Json, type JsonObject, setOwn } from "../json/value.js";

export type Fields = Record<string, Json | undefined>;

/** The key under which `name` can join `taken`. */
export function freeKey(taken: object, name: string): string {
  let key = name;
  for (let count = 2; Object.hasOwn(taken, key); count++) key = `${name}#${count}`;
  return key;
}

function keyedById(parts: readonly (EnumMember | Body)[]): JsonObject {
  const keyed: Fields = {};
  for (const part of parts) setOwn(keyed, freeKey(keyed, part.id), spell(part, { name: part.id }, ONLY_ID));
  return keyed;
}

function asSet<Item extends Json>(items: readonly Item[]): Item[] {
  if (items.length < 2) return [...items];
  const byText = new Map(items.map((item) => [stringifyJson(item), item]));
  return [...byText].sort(([a], [b]) => compareText(a, b)).map(([, item]) => item);
}

type Operator = "one_of" | "all_of";

/** The operands of `operator`, without the nesting that says nothing. The list of a signal is a `one_of`. */
function operands(list: readonly EntityAssociation[], operator: Operator): EntityAssociation[] {
  const flat = list.flatMap((association): EntityAssociation[] => {
    if (typeof association === "string") return [association];
    const inner = "one_of" in association ? "one_of" : "all_of";
    const parts = operands("one_of" in association ? association.one_of : association.all_of, inner);
    if (inner === operator) return parts;
    if (parts.length < 2) return operands(parts, operator);
    return [inner === "one_of" ? { one_of: parts } : { all_of: parts }];
  });
  return asSet(flat);
}

function isBlank(value: Json | undefined): boolean {
  if (typeof value !== "object") return value === undefined || value === "";
  if (isJsonArray(value)) return value.length === 0;
  if (!isJsonObject(value)) return false;
  for (const key in value) if (value[key] !== undefined) return false;
  return true;
}

function set(into: Fields, key: string, value: Json | undefined): void {
  if (!isBlank(value)) into[key] = value;
}

const text = (value: string, into: Fields, key: string): void => set(into, key, value.trim());

const SPELLINGS: Readonly<Record<string, (value: never, into: Fields, key: string) => void>> = {
  brief: text,
  note: text,
  value(value: Json, into) {
    into.value = value;
  },
  type(type: AttributeType, into) {
    into.type = typeof type === "string" ? type : "enum";
    if (typeof type !== "string") into.members = keyedById(type.members);
  },
  members(members: readonly EnumMember[], into) {
    into.members = keyedById(members);
  },
  fields(fields: readonly Body[], into) {
    into.fields = keyedById(fields);
  },
  body(body: Body, into) {
    into.body = spell(body, { name: body.id }, ONLY_ID);
  },
  // Always a list of whole examples, so that of an array type is a list of lists.
  examples(examples: Json, into) {
    const list = isJsonArray(examples) ? examples : [examples];
    const isFlat = String(into.type).includes("[]") && into.type !== "map[]" && !list.every(isJsonArray);
    set(into, "examples", isFlat ? [list] : list);
  },
  requirement_level(level: RequirementLevel, into) {
    if (typeof level === "string") into.requirement_level = level;
    else {
      const [name, condition = ""] = Object.entries(level)[0] ?? [];
      into.requirement_level = name;
      text(condition, into, "condition");
    }
  },
  deprecated(deprecated: Deprecated, into) {
    into.deprecated = deprecated.reason === "unspecified" ? { ...deprecated, reason: "uncategorized" } : deprecated;
  },
  span_name: (name: object, into) => set(into, "span_name", spell(name, {})),
  entity_associations: (list: readonly EntityAssociation[], into, key) => set(into, key, operands(list, "one_of")),
  events: (names: readonly string[], into) => set(into, "events", asSet(names)),
  anyOf: (constraints: readonly (readonly (readonly string[])[])[], into) =>
    set(into, "any_of", asSet(constraints.map((choices) => asSet(choices.map(asSet))))),
};

const ONLY_ID: ReadonlySet<string> = new Set(["id"]);

export function spellField(key: string, value: unknown, into: Fields): void {
  const spelling = SPELLINGS[key];
  if (spelling) spelling(value as never, into, key);
  else set(into, key, value as Json);
}

/** Adds every field of `source` to `into`, but for the blank ones and those in `skipped`. */
export function spell(source: object, into: Fields, skipped?: ReadonlySet<string>): Fields {
  for (const key in source) {
    const value = (source as Record<string, unknown>)[key];
    if (value !== undefined && !skipped?.has(key)) spellField(key, value, into);
  }
  return into;
}

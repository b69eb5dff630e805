// Templates read JSON as it is, so that a context costs nothing to hand over. `null` is Jinja's none.
import { Double, getOwn, Int64, type JsonNumber, type JsonObject } from "../../json/value.js";
import { allowList } from "./budget.js";
import { fail } from "./fault.js";

export type Value =
  undefined | null | boolean | string | JsonNumber | SafeText | readonly Value[] | JsonObject | Dict | Callable;

export type Escaping = "none" | "html" | "json";

/** Text that is written as it is when auto-escaping is on. */
export class SafeText {
  constructor(readonly text: string) {}
}

export type Arguments = { readonly positional: readonly Value[]; readonly named?: ReadonlyMap<string, Value> };

/** A map that a template built. Unlike JSON, its keys need not be text and its values may be undefined. */
export class Dict {
  constructor(readonly entries: Map<Value, Value> = new Map()) {}

  get(key: Value): Value {
    return this.entries.get(key);
  }

  /** How it prints, if not as its entries. */
  describe(): string | undefined {
    return undefined;
  }
}

/** The only value that `{% set a.b = ... %}` may change. */
export class Namespace extends Dict {}

export class Callable {
  constructor(
    readonly description: string,
    readonly call: (args: Arguments) => Value,
    readonly members: JsonObject = {},
  ) {}
}

/** An item of `groupby`: a pair whose halves also have names. */
export const namedPairs = new WeakMap<object, readonly [string, string]>();

// In Weaver some results are iterators: they are not a `sequence`, and some do not know their length.
const iterators = new WeakMap<object, boolean>();

export function iterator(items: Value[], knowsLength = true): readonly Value[] {
  iterators.set(items, knowsLength);
  return items;
}

export const knowsLength = (value: Value): boolean => (isList(value) ? iterators.get(value) !== false : isMap(value));

export const NEEDS_LIST = "Make it a list first, with `| list`.";

export const KINDS = [
  "undefined",
  "none",
  "bool",
  "number",
  "string",
  "sequence",
  "map",
  "iterator",
  "function",
] as const;
export type Kind = (typeof KINDS)[number];

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const isNumber = (value: Value): value is JsonNumber =>
  typeof value === "number" || value instanceof Double || value instanceof Int64;

export const isFloat = (value: Value): boolean =>
  value instanceof Double || (typeof value === "number" && !Number.isInteger(value));

function isJsonMap(value: Value): value is JsonObject {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export const isMap = (value: Value): value is JsonObject | Dict => isJsonMap(value) || value instanceof Dict;

export function textOf(value: Value): string | undefined {
  return typeof value === "string" ? value : value instanceof SafeText ? value.text : undefined;
}

/** A number or a boolean as a JavaScript number. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  return value instanceof Double || value instanceof Int64 ? Number(value.value) : undefined;
}

export function kindOf(value: Value): Kind {
  if (value === undefined) return "undefined";
  if (value === null) return "none";
  if (typeof value === "string" || value instanceof SafeText) return "string";
  if (typeof value === "boolean") return "bool";
  if (isNumber(value)) return "number";
  if (isList(value)) return iterators.has(value) ? "iterator" : "sequence";
  return value instanceof Callable ? "function" : "map";
}

export function isTrue(value: Value): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value) || Number.isNaN(value);
  if (isList(value)) return value.length > 0 || !knowsLength(value);
  if (value instanceof Dict) return value.entries.size > 0;
  if (value instanceof SafeText) return value.text !== "";
  if (isNumber(value)) return numberOf(value) !== 0;
  return value instanceof Callable || Object.values(value).some((member) => member !== undefined);
}

export function characters(text: string): string[] {
  allowList(text.length);
  return [...text];
}

export function dictKey(key: Value): Value {
  if (typeof key !== "object" || key === null) return key;
  return textOf(key) ?? numberOf(key) ?? key;
}

export function unsortedKeys(map: JsonObject | Dict): Value[] {
  return map instanceof Dict ? [...map.entries.keys()] : Object.keys(map).filter((key) => map[key] !== undefined);
}

export function hasKey(map: JsonObject | Dict, key: Value): boolean {
  return map instanceof Dict ? map.entries.has(dictKey(key)) : getItem(map, key) !== undefined;
}

export function lengthOf(value: Value): number | undefined {
  if (isList(value)) return knowsLength(value) ? value.length : undefined;
  const text = textOf(value);
  if (text !== undefined) return text.length - (text.match(/[\uDC00-\uDFFF]/g)?.length ?? 0);
  return isMap(value) ? unsortedKeys(value).length : undefined;
}

/** Undefined for whatever lacks the member, undefined itself included. */
export function memberOf(value: Value, name: string): Value {
  if (isJsonMap(value)) return getOwn(value, name);
  if (value instanceof Dict) return value.get(name);
  if (value instanceof Callable) return getOwn(value.members, name);
  return isList(value) ? value[namedPairs.get(value)?.indexOf(name) ?? -1] : undefined;
}

export function getItem(value: Value, key: Value): Value {
  const name = textOf(key);
  if (value === undefined) fail(`cannot read \`${name ?? numberOf(key) ?? kindOf(key)}\` of an undefined value`);
  if (name !== undefined) return memberOf(value, name);
  if (value instanceof Dict) return value.get(dictKey(key));
  const index = numberOf(key);
  if (index === undefined || !Number.isInteger(index)) return undefined;
  if (isList(value)) return index < 0 && !knowsLength(value) ? undefined : value.at(index);
  return characters(textOf(value) ?? "").at(index);
}

/** Follows a dotted path, such as `type.members.0`. */
export function getPath(value: Value, path: string): Value {
  if (!path.includes(".") && !/^\d/.test(path)) return getItem(value, path);
  return path.split(".").reduce((found, step) => getItem(found, /^\d+$/.test(step) ? Number(step) : step), value);
}

import { compareText, Double, Int64, type JsonObject } from "../../json/value.js";
import { spend } from "./budget.js";
import { fail } from "./fault.js";
import {
  characters,
  type Dict,
  getItem,
  isList,
  isMap,
  KINDS,
  kindOf,
  numberOf,
  textOf,
  unsortedKeys,
  type Value,
} from "./values.js";

const exactNumber = (value: Value) => (value instanceof Int64 ? value.value : numberOf(value));

const isNegativeZero = (value: Value) => value instanceof Double && Object.is(value.value, -0);

function compareLists(a: readonly Value[], b: readonly Value[]): number {
  spend(a.length);
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** A total order: by kind first, so that any list can be sorted. */
export function compare(a: Value, b: Value): number {
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  const byKind = KINDS.indexOf(kindOf(a)) - KINDS.indexOf(kindOf(b));
  if (byKind !== 0) return byKind;
  if (isList(a) && isList(b)) return compareLists(a, b);
  if (isMap(a) && isMap(b)) return compareLists(entriesOf(a), entriesOf(b));
  const [x, y] = [exactNumber(a) ?? textOf(a) ?? 0, exactNumber(b) ?? textOf(b) ?? 0];
  if (Number.isNaN(x) || Number.isNaN(y)) fail("NaN has no place in an order");
  return x < y ? -1 : x > y ? 1 : Number(isNegativeZero(b)) - Number(isNegativeZero(a));
}

export function equals(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === "string" || typeof b === "string") return textOf(a) === textOf(b);
  const [x, y] = [exactNumber(a), exactNumber(b)];
  if (x !== undefined && y !== undefined) return x <= y && x >= y;
  if (isList(a) && isList(b)) {
    spend(a.length);
    return a.length === b.length && a.every((item, index) => equals(item, b[index]));
  }
  if (isMap(a) && isMap(b)) return equals(entriesOf(a), entriesOf(b));
  return textOf(a) !== undefined && textOf(a) === textOf(b);
}

/** Maps are always walked in the order of their keys. */
export function keysOf(map: JsonObject | Dict): Value[] {
  return unsortedKeys(map).sort(compare);
}

export function entriesOf(map: JsonObject | Dict): [Value, Value][] {
  return keysOf(map).map((key) => [key, getItem(map, key)]);
}

export function isIterable(value: Value): boolean {
  return !["bool", "number", "function"].includes(kindOf(value));
}

/** What a loop over `value` sees. */
export function itemsOf(value: Value): readonly Value[] {
  if (isList(value)) return value;
  if (value === undefined || value === null) return [];
  if (isMap(value)) return keysOf(value);
  return characters(textOf(value) ?? fail(`cannot iterate over a ${kindOf(value)}`));
}

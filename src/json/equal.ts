import { getOwn, isJsonArray, isJsonNumber, isJsonObject, type Json } from "./value.js";

/** Equality of values: the order of keys does not count, a key that holds undefined is absent, and 1 is not 1.0. */
export function isSameJson(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object") return false;
  if (isJsonNumber(a)) return isJsonNumber(b) && String(a) === String(b);
  if (isJsonArray(a)) return isJsonArray(b) && a.length === b.length && a.every((item, at) => isSameJson(item, b[at]));
  if (!isJsonObject(a) || !isJsonObject(b)) return false;
  for (const key in a) if (a[key] !== b[key] && !isSameJson(a[key], getOwn(b, key))) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

import { literalPlaceholder } from "./stringify.js";

/** A double with a whole value, such as `1.0`, which a JavaScript number would turn into an integer. */
export class Double {
  constructor(readonly value: number) {}

  // Without a tag, js-yaml turns an object used as a key into "[object Object]".
  get [Symbol.toStringTag](): string {
    return "Double";
  }

  toString(): string {
    if (Object.is(this.value, -0)) return "-0.0";
    const text = String(this.value);
    return /^-?\d+$/.test(text) ? `${text}.0` : text.replace("e+", "e");
  }

  toJSON(): string | number {
    return literalPlaceholder(this.toString()) ?? this.value;
  }
}

/** An integer too large for a JavaScript number to hold exactly. */
export class Int64 {
  constructor(readonly value: bigint) {}

  get [Symbol.toStringTag](): string {
    return "Int64";
  }

  toString(): string {
    return String(this.value);
  }

  toJSON(): string | number {
    return literalPlaceholder(this.toString()) ?? Number(this.value);
  }
}

/** A plain number is an integer when it is whole, and a double otherwise. */
export type JsonNumber = number | Double | Int64;
export type Json = null | boolean | string | JsonNumber | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json | undefined };

/** The keys and indexes that lead to a value inside another. */
export type JsonPath = readonly (string | number)[];

export function double(value: number): number | Double {
  return Number.isInteger(value) ? new Double(value) : value;
}

export function integer(value: bigint): number | Int64 {
  return Number.isSafeInteger(Number(value)) ? Number(value) : new Int64(value);
}

export function isJsonNumber(value: unknown): value is JsonNumber {
  return typeof value === "number" || value instanceof Double || value instanceof Int64;
}

export function isJsonArray(value: unknown): value is readonly Json[] {
  return Array.isArray(value);
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !isJsonNumber(value);
}

/** Reads a key that a user named: `constructor` must not find Object's. */
export function getOwn<T>(object: { readonly [key: string]: T }, key: string): T | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function valueAtPath(root: Json, path: JsonPath): Json | undefined {
  return path.reduce<Json | undefined>((value, step) => {
    if (isJsonArray(value)) return value[Number(step)];
    return isJsonObject(value) ? getOwn(value, String(step)) : undefined;
  }, root);
}

/** Writes a key that a user named: `__proto__` must not replace the prototype. */
export function setOwn<T>(object: { [key: string]: T }, key: string, value: T): void {
  if (key === "__proto__") {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    object[key] = value;
  }
}

/** Orders by code unit, whatever the locale, so that output is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

import {
  compareText,
  Int64,
  isJsonArray,
  isJsonNumber,
  isJsonObject,
  type Json,
  type JsonNumber,
  setOwn,
} from "../../json/value.js";

/** A Rego value: JSON, plus sets and objects with keys of any type. */
export type Term = null | boolean | string | JsonNumber | readonly Term[] | TermSet | TermObject;

export class TermSet {
  /** In Rego's order, without repeats. */
  readonly items: readonly Term[];

  constructor(items: Iterable<Term>) {
    const sorted = [...items].sort(compareTerms);
    this.items = sorted.filter((item, index) => index === 0 || compareTerms(sorted[index - 1] ?? null, item) !== 0);
  }
}

export class TermObject {
  /** In the order of the keys. */
  readonly entries: readonly (readonly [Term, Term])[];

  constructor(entries: Iterable<readonly [Term, Term]>) {
    this.entries = [...entries].sort(([a], [b]) => compareTerms(a, b));
  }

  get(key: Term): Term | undefined {
    return this.entries.find(([own]) => compareTerms(own, key) === 0)?.[1];
  }
}

const TYPES = ["null", "boolean", "number", "string", "array", "object", "set"] as const;

export const isTermArray = (term: Term | undefined): term is readonly Term[] => Array.isArray(term);

export function typeOfTerm(term: Term): (typeof TYPES)[number] {
  if (typeof term === "string") return "string";
  if (term === null) return "null";
  if (typeof term === "boolean") return "boolean";
  if (isJsonNumber(term)) return "number";
  return isTermArray(term) ? "array" : term instanceof TermSet ? "set" : "object";
}

export const numericValue = (number: JsonNumber): number | bigint =>
  typeof number === "number" ? number : number.value;

function childrenOf(term: Term): readonly Term[] {
  if (term instanceof TermSet) return term.items;
  if (term instanceof TermObject) return term.entries;
  return isTermArray(term) ? term : [];
}

const SURROGATE = /[\ud800-\udfff]/;

/** By code point, which differs from the order of code units only beyond the first plane. */
function compareStrings(a: string, b: string): number {
  return SURROGATE.test(a) || SURROGATE.test(b) ? Buffer.compare(Buffer.from(a), Buffer.from(b)) : compareText(a, b);
}

/** Rego's total order: by type, then by value. */
export function compareTerms(a: Term, b: Term): number {
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  const byType = TYPES.indexOf(typeOfTerm(a)) - TYPES.indexOf(typeOfTerm(b));
  if (byType !== 0) return byType;
  if (typeof a === "boolean") return Number(a) - Number(b);
  if (isJsonNumber(a) && isJsonNumber(b)) {
    return numericValue(a) < numericValue(b) ? -1 : numericValue(a) > numericValue(b) ? 1 : 0;
  }
  const [left, right] = [childrenOf(a), childrenOf(b)];
  for (let index = 0; index < left.length && index < right.length; index++) {
    const order = compareTerms(left[index] ?? null, right[index] ?? null);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Rego's own notation, which is JSON where JSON can say it. */
export function termText(term: Term): string {
  if (typeof term === "string") return JSON.stringify(term);
  if (isTermArray(term)) return `[${term.map(termText).join(", ")}]`;
  if (term instanceof TermSet) return term.items.length === 0 ? "set()" : `{${term.items.map(termText).join(", ")}}`;
  if (!(term instanceof TermObject)) return String(term);
  return `{${term.entries.map(([key, value]) => `${termText(key)}: ${termText(value)}`).join(", ")}}`;
}

/** A set becomes a sorted array, and a key that is not a string becomes its JSON text. */
export function termToJson(term: Term): Json {
  if (isTermArray(term)) return term.map(termToJson);
  if (term instanceof TermSet) return term.items.map(termToJson);
  if (!(term instanceof TermObject)) return term;
  const object: Record<string, Json> = {};
  for (const [key, value] of term.entries) {
    setOwn(object, typeof key === "string" ? key : JSON.stringify(termToJson(key)), termToJson(value));
  }
  return object;
}

export function termFromJson(json: Json): Term {
  if (isJsonArray(json)) return json.map(termFromJson);
  if (!isJsonObject(json)) return json;
  return new TermObject(
    Object.entries(json).flatMap(([key, value]) => (value === undefined ? [] : [[key, termFromJson(value)] as const])),
  );
}

/** The value of a whole number, however it was written. */
export function wholeValue(term: Term | undefined): bigint | undefined {
  if (term instanceof Int64) return term.value;
  return isJsonNumber(term) && Number.isInteger(numericValue(term)) ? BigInt(numericValue(term)) : undefined;
}

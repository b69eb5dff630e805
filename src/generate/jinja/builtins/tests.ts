import { Int64 } from "../../../json/value.js";
import { equals, isIterable } from "../compare.js";
import { COMPARISONS, contains, OPERATORS } from "../operators.js";
import type { Filter } from "../scope.js";
import { isFloat, isList, isMap, isNumber, type Kind, kindOf, numberOf, SafeText, type Value } from "../values.js";
import { asText, filter, stringFilter, textFilter } from "./arguments.js";

const ofKind = (kind: Kind) => filter("", (value) => kindOf(value) === kind);
const isWhole = (value: Value) => value instanceof Int64 || Number.isInteger(numberOf(value));
const isInteger = filter("", (value) => isNumber(value) && !isFloat(value));
const isSafe = filter("", (value) => value instanceof SafeText);

function divides(value: Value, divisor: Value): boolean {
  return numberOf(value) !== undefined && numberOf(divisor) !== undefined && equals(OPERATORS["%"](value, divisor), 0);
}

const isKnown =
  (kind: "filters" | "tests"): Filter =>
  (name, args, rendering) =>
    stringFilter("", (text) => rendering.library[kind].has(text))(name, args, rendering);

function isSame(value: Value, other: Value): boolean {
  if (isList(value) || isMap(value)) return value === other;
  return kindOf(value) === kindOf(other) && isFloat(value) === isFloat(other) && equals(value, other);
}

const COMPARISON_NAMES = [
  ["==", "eq", "equalto"],
  ["!=", "ne"],
  ["<", "lt", "lessthan"],
  ["<=", "le"],
  [">", "gt", "greaterthan"],
  [">=", "ge"],
] as const;

export const TESTS: Readonly<Record<string, Filter>> = {
  ...Object.fromEntries(
    COMPARISON_NAMES.flatMap((names) => names.map((name) => [name, filter("other", COMPARISONS[names[0]])])),
  ),
  defined: filter("", (value) => value !== undefined),
  undefined: ofKind("undefined"),
  none: ofKind("none"),
  boolean: ofKind("bool"),
  number: ofKind("number"),
  string: ofKind("string"),
  sequence: ofKind("sequence"),
  mapping: ofKind("map"),
  iterable: filter("", isIterable),
  integer: isInteger,
  int: isInteger,
  float: filter("", isFloat),
  safe: isSafe,
  escaped: isSafe,
  true: filter("", (value) => value === true),
  false: filter("", (value) => value === false),
  odd: filter("", (value) => isWhole(value) && !divides(value, 2)),
  even: filter("", (value) => isWhole(value) && divides(value, 2)),
  divisibleby: filter("num", divides),
  startingwith: textFilter("prefix", (text, prefix) => text.startsWith(asText(prefix))),
  endingwith: textFilter("suffix", (text, suffix) => text.endsWith(asText(suffix))),
  lower: stringFilter("", (text) => /^\p{Lowercase}*$/u.test(text)),
  upper: stringFilter("", (text) => /^\p{Uppercase}*$/u.test(text)),
  sameas: filter("other", isSame),
  in: filter("seq", (value, container) => container !== null && isIterable(container) && contains(container, value)),
  filter: isKnown("filters"),
  test: isKnown("tests"),
};

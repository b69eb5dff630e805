import { double, integer } from "../../../json/value.js";
import { repeated } from "../budget.js";
import { compare } from "../compare.js";
import { decimalText, inspect, safeInHtml, toJsonText, toText } from "../display.js";
import { fail } from "../fault.js";
import { negate } from "../operators.js";
import type { Filter } from "../scope.js";
import { getItem, isFloat, isNumber, isTrue, kindOf, lengthOf, numberOf, textOf, type Value } from "../values.js";
import { asCount, asFlag, asInteger, filter, optional } from "./arguments.js";
import { fixed } from "./digits.js";

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

function toFloat(value: Value): number {
  const text = textOf(value) ?? "";
  if (DECIMAL.test(text)) return Number(text);
  if (/^[+-]?(inf|infinity|nan)$/i.test(text)) return Number(text.replace(/inf.*/i, "Infinity"));
  return numberOf(value ?? 0) ?? fail(`${inspect(value)} is not a number`);
}

function toInteger(value: Value): Value {
  if (isNumber(value) && !isFloat(value)) return value;
  const text = textOf(value) ?? "";
  if (/^[+-]?\d{1,38}$/.test(text)) return integer(BigInt(text));
  const number = Math.trunc(toFloat(value));
  return Math.abs(number) < 2 ** 127 ? integer(BigInt(number)) : fail(`${inspect(value)} does not fit an integer`);
}

const asNumber = (value: Value): Value => (isNumber(value) ? value : fail(`expected a number, not ${kindOf(value)}`));

function round(value: Value, precision: Value): Value {
  const places = optional(precision, asInteger) ?? 0;
  if (!isFloat(asNumber(value))) return value;
  const scale = places < 0 ? 1 / 10 ** -places : 10 ** places;
  const scaled = toFloat(value) * scale;
  return double((Math.sign(scaled) * Math.round(Math.abs(scaled))) / scale);
}

function fileSize(value: Value, binary: Value): string {
  const bytes = toFloat(asNumber(value));
  if (!Number.isFinite(bytes)) fail(`${inspect(value)} is not a size`);
  const isBinary = asFlag(binary);
  const base = isBinary ? 1024 : 1000;
  if (Math.abs(bytes) < base) return `${decimalText(bytes).replace(/\.0$/, "")} ${bytes === 1 ? "Byte" : "Bytes"}`;
  let power = 1;
  while (power < 8 && Math.abs(bytes) >= base ** (power + 1)) power++;
  const unit = isBinary ? `${"KMGTPEZY"[power - 1]}iB` : `${"kMGTPEZY"[power - 1]}B`;
  return `${bytes < 0 ? "-" : ""}${fixed(Math.abs(bytes) / base ** power, 1)} ${unit}`;
}

function toJson(value: Value, indent: Value): Value {
  const width = typeof indent === "boolean" ? (indent ? 2 : undefined) : optional(indent, asCount);
  return safeInHtml(toJsonText(value, width === undefined ? undefined : repeated(" ", width)));
}

const withDefault = filter("default_value? boolean?", (input, ...args) => {
  const isMissing = input === undefined || (isTrue(args[1]) && !isTrue(input));
  return !isMissing ? input : args.length > 0 ? args[0] : "";
});

export const VALUE_FILTERS: Readonly<Record<string, Filter>> = {
  default: withDefault,
  d: withDefault,
  abs: filter("", (value) =>
    isFloat(value) ? double(Math.abs(toFloat(value))) : compare(asNumber(value), 0) < 0 ? negate(value) : value,
  ),
  int: filter("", toInteger),
  float: filter("", (value) => double(toFloat(value))),
  round: filter("precision?", round),
  bool: filter("", isTrue),
  string: filter("", (value) => (textOf(value) === undefined ? toText(value) : value)),
  attr: filter("name", getItem),
  tojson: filter("indent?=", toJson),
  pprint: filter("", (value) => inspect(value, "    ")),
  pluralize: filter("singular? plural?", (value, singular, plural) =>
    (lengthOf(value) ?? asInteger(value)) === 1 ? (singular ?? "") : (plural ?? "s"),
  ),
  filesizeformat: filter("binary?", fileSize),
};

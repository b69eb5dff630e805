// One value under one specification, such as `08.2f`.
import { Int64 } from "../../../json/value.js";
import { allowText, repeated } from "../budget.js";
import { inspect, toText } from "../display.js";
import { fail } from "../fault.js";
import { characters, isFloat, numberOf, type Value } from "../values.js";
import { fixed, scientific } from "./digits.js";

type Parts = "fill" | "align" | "sign" | "alternate" | "zero" | "width" | "grouping" | "precision" | "type";
export type Spec = Readonly<Partial<Record<Parts, string>>> & { readonly isPrintf?: boolean };

const MAX_PRECISION = 1000;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, X: 16 };

const unfit = (value: Value, { type }: Spec): never => fail(`\`${type}\` cannot format ${inspect(value)}`);

/** Weaver measures text in bytes. */
function padded(text: string, { fill = " ", width, align }: Spec, usual: string, size = Buffer.byteLength(text)) {
  const missing = Math.max(0, Number(width ?? 0) - size);
  const before = { ">": missing, "^": missing >> 1 }[align ?? usual] ?? 0;
  return repeated(fill, before) + text + repeated(fill, missing - before);
}

function formatText(value: Value, spec: Spec): string {
  const text = toText(value);
  if (spec.type === "c" && spec.isPrintf && characters(text).length === 1) return padded(text, spec, ">", 1);
  if (spec.type && spec.type !== "s") unfit(value, spec);
  const kept = spec.precision ? Buffer.from(text).toString("utf8", 0, Number(spec.precision)) : text;
  if (!text.startsWith(kept))
    fail(`a precision of ${spec.precision} bytes cuts a character of ${inspect(text)} in two`);
  return padded(kept, spec, spec.isPrintf ? ">" : "<");
}

function formatCharacter(code: number, spec: Spec): string {
  if (code < 0 || code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) fail(`${code} is not the code of a character`);
  if (!spec.isPrintf && (spec.sign || spec.alternate || spec.grouping)) fail("`c` takes no sign, `#` or separator");
  const hasZeros = spec.zero && !spec.isPrintf && !spec.align;
  return padded(String.fromCodePoint(code), hasZeros ? { ...spec, fill: "0" } : spec, ">", 1);
}

function decimalDigits(size: number | bigint, type: string, { precision, alternate }: Spec): string {
  const places = Number(precision || 6);
  if (places > MAX_PRECISION) fail(`a precision is limited to ${MAX_PRECISION}`);
  const power = (exponent: number) => `e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  const point = alternate && places === 0 ? "." : "";
  if (type === "f") return fixed(size, places) + point;
  const significant = type === "e" ? places + 1 : Math.max(1, places);
  const [mantissa, exponent] = scientific(size, significant - 1);
  if (type === "e") return mantissa + point + power(exponent);
  if (size === 0) return "0";
  const trimmed = (digits: string) => (alternate || !digits.includes(".") ? digits : digits.replace(/\.?0*$/, ""));
  if (exponent < -4 || exponent >= significant) return trimmed(mantissa) + power(exponent);
  return typeof size === "bigint" ? String(size) : trimmed(fixed(size, significant - 1 - exponent));
}

function digitsOf(value: Value, number: number, spec: Spec): string {
  const type = spec.type?.toLowerCase() ?? "s";
  if (!isFloat(value)) {
    const whole = value instanceof Int64 ? value.value : BigInt(number);
    const size = whole < 0n ? -whole : whole;
    return "efg".includes(type) ? decimalDigits(size, type, spec) : size.toString(RADIXES[type]);
  }
  if (!"efgs".includes(type)) unfit(value, spec);
  if (!Number.isFinite(number)) return Number.isNaN(number) ? "nan" : "inf";
  const digits = decimalDigits(Math.abs(number), type, spec);
  return type === "s" && number !== 0 && /^\d+$/.test(digits) ? `${digits}.0` : digits;
}

/** Puts zeros before the digits until they fill `width`, and separators between their groups. */
function grouped(digits: string, width: number, { grouping, type = "" }: Spec): string {
  allowText(width);
  if (!grouping) return digits.padStart(width, "0");
  if (RADIXES[type] && grouping === ",") fail(`\`${type}\` takes \`_\` between groups, not \`,\``);
  const size = RADIXES[type] ? 4 : 3;
  const whole = RADIXES[type] ? digits : (/^\d*/.exec(digits)?.[0] ?? "");
  const rest = digits.slice(whole.length);
  const room = width - rest.length;
  const filled = whole.padStart(room - Math.floor((room - 1) / (size + 1)), "0");
  const first = filled.length % size || size;
  return filled.slice(0, first) + filled.slice(first).replace(new RegExp(`.{${size}}`, "g"), `${grouping}$&`) + rest;
}

function formatNumber(value: Value, number: number, spec: Spec): string {
  const { type = "" } = spec;
  if (type === "c" && !isFloat(value)) return formatCharacter(number, spec);
  const isSigned = spec.sign !== "-" && (type !== "s" || (spec.sign === " " && isFloat(value)));
  const isNegative = number < 0 || (Object.is(number, -0) && isFloat(value));
  const sign = isNegative ? "-" : isSigned && !Number.isNaN(number) ? (spec.sign ?? "") : "";
  const prefix = sign + (spec.alternate && RADIXES[type] ? `0${type}` : "");
  const width = spec.zero ? Number(spec.width ?? 0) - prefix.length : 0;
  const digits = grouped(digitsOf(value, number, spec), Math.max(0, width), spec);
  return padded(prefix + (/[A-Z]/.test(type) ? digits.toUpperCase() : digits), spec, ">");
}

export function formatValue(value: Value, spec: Spec): string {
  const number = numberOf(value);
  if (number === undefined) return formatText(value, spec);
  if (spec.type === "s" && !spec.isPrintf) unfit(value, spec);
  // As in Python, a boolean with any layout counts as 0 or 1.
  const hasLayout = spec.align || spec.sign === "+" || spec.alternate || spec.zero || spec.width || spec.precision;
  const isWord = typeof value === "boolean" && (spec.type === "s" || !(spec.type || hasLayout));
  return isWord ? padded(String(value), spec, ">") : formatNumber(value, number, spec);
}

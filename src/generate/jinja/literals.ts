// The values of string and number literals.
import { double, integer } from "../../json/value.js";
import { fail } from "./fault.js";
import type { Value } from "./values.js";

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** An unknown escape, such as `\d`, stays as it is. */
export function stringValue(literal: string): string {
  const text = literal.slice(1, -1).replace(/\\(u.{0,4}|x.{0,2}|[0-7]{1,3}|["'\\/bfnrt])/gs, (found, code: string) => {
    if (/^(?:[0-3][0-7]{2}|[0-7]{1,2})$/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
    if (/^(?:u[\da-f]{4}|x[\da-f]{2})$/i.test(code)) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    return /^[ux\d]/.test(code) ? fail(`\`${found}\` is not an escape`) : (ESCAPES[code] ?? code);
  });
  return /\p{Cs}/u.test(text) ? fail("this string holds half of a surrogate pair") : text;
}

export function numberValue(literal: string): Value {
  if (literal.endsWith("_")) fail("a number cannot end with `_`");
  const digits = literal.replaceAll("_", "");
  if (Number.isNaN(Number(digits))) fail(`\`${literal}\` is not a number`);
  if (!/^(\d+|0[xob].+)$/i.test(digits)) return double(Number(digits));
  return BigInt(digits) < 2n ** 128n ? integer(BigInt(digits)) : fail("this integer has more than 128 bits");
}

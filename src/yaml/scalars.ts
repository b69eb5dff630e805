import { double, integer, type Json } from "../json/value.js";

const NULL = /^(?:~|null|Null|NULL|)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
// Digits after a leading zero, such as a postal code, stay text, as in Weaver.
const INTEGER = /^([+-]?)(0|[1-9]\d*|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/;
const DECIMAL = /^[+-]?(?:(?:\d+\.\d*|\.\d+)(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+)$/;
export const NOT_FINITE = /([+-]?)\.(?:(inf|Inf|INF)|nan|NaN|NAN)\b/;
const MAY_BE_TYPED = /^(?:[-+.\d]|(?:~|null|true|false|)$)/i;

/** The value of an unquoted scalar. Both parsers read scalars through this, so they cannot disagree. */
export function plainScalar(text: string): Json {
  if (!MAY_BE_TYPED.test(text)) return text;
  if (NULL.test(text)) return null;
  if (BOOLEAN.test(text)) return text.length === 4;
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (digits !== undefined) return integer(sign === "-" ? -BigInt(digits) : BigInt(digits));
  const [word, minus, infinite] = NOT_FINITE.exec(text) ?? [];
  if (word === text) return infinite ? Number(`${minus}Infinity`) : Number.NaN;
  return DECIMAL.test(text) && Number.isFinite(Number(text)) ? double(Number(text)) : text;
}

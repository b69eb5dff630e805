// What filters and Python's string methods have in common.
import { allowList, allowText } from "../budget.js";
import { itemsOf } from "../compare.js";
import { toText } from "../display.js";
import { characters, type Value } from "../values.js";
import { asInteger, asString, optional } from "./arguments.js";

/** Lines without their ends. A final line end starts no new line. */
export function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

export const upperFirst = (text: string): string => text.replace(/^./su, (first) => first.toUpperCase());

export const capitalize = (text: string): string =>
  text.replace(/^(.)(.*)$/su, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());

/** Capitalizes whatever follows white space or ASCII punctuation. */
export const title = (text: string): string => text.replace(/[^\s!-/:-@[-`{-~]+/g, capitalize);

export function strip(text: string, set: string | undefined, sides: "start" | "end" | "both"): string {
  // JavaScript and Unicode disagree on whether these two are white space.
  if (set === undefined && !/[\x85\ufeff]/.test(text)) {
    return sides === "both" ? text.trim() : sides === "start" ? text.trimStart() : text.trimEnd();
  }
  const all = characters(text);
  const isKept = (character: string) => !(set?.includes(character) ?? /\p{White_Space}/u.test(character));
  const start = sides === "end" ? 0 : all.findIndex(isKept);
  const end = sides === "start" ? all.length : all.findLastIndex(isKept) + 1;
  return start < 0 ? "" : all.slice(start, end).join("");
}

/** An empty separator is found before and after every character. */
function pieces(text: string, separator: string, maxSplits: number): string[] {
  const parts = separator === "" ? ["", ...characters(text), ""] : text.split(separator, 2 ** 23);
  allowList(parts.length);
  if (maxSplits < 0 || maxSplits >= parts.length) return parts;
  return [...parts.slice(0, maxSplits), parts.slice(maxSplits).join(separator)];
}

export function split(text: string, separator: Value, maxSplits: Value): string[] {
  const limit = optional(maxSplits, asInteger) ?? -1;
  const at = optional(separator, asString);
  if (at !== undefined) return pieces(text, at, limit);
  const words: string[] = [];
  for (const word of text.matchAll(/\P{White_Space}+/gu)) {
    if (words.length === limit) return [...words, text.slice(word.index)];
    words.push(word[0]);
  }
  return words;
}

export function replace(text: string, from: string, to: string, count = -1): string {
  return join(pieces(text, from, count), to);
}

export function join(items: Value, separator: string): string {
  const texts = itemsOf(items).map(toText);
  allowText(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

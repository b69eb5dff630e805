// New values as text, in the manner of the file that receives them.
import { stringifyJson } from "../../json/stringify.js";
import { isJsonArray, isJsonObject, type Json } from "../../json/value.js";
import { plainScalar } from "../../yaml/scalars.js";
import { columnOf, hanging, shifted } from "./lines.js";
import type { Tree, Written } from "./tree.js";

export type Style = {
  /** How far a mapping is indented under its key. */
  readonly mapIndent: number;
  /** How far a dash is indented under its key. */
  readonly listIndent: number;
  /** Whether the file is JSON, whose texts are all quoted. */
  readonly isJson: boolean;
};

const UNSAFE = /^[\s\-?:,[\]{}#&*!|>'"%@`]|:(?:\s|$)|\s#|\s$|^(?:<<|y|n|yes|no|on|off)$/i;
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\ufeff]/u;

export function styleOf({ text, root }: Tree): Style {
  const firstIndent = (kind: Written["kind"], parent?: Written): number | undefined => {
    for (const { key, value, start } of parent && !parent.isFlow ? parent.entries : []) {
      const isMatch = key && value?.kind === kind && !value.isFlow;
      const indent = isMatch ? columnOf(text, value.start) - columnOf(text, start) : firstIndent(kind, value);
      if (indent !== undefined) return indent;
    }
    return undefined;
  };
  const listIndent = firstIndent("list", root) ?? 2;
  const isJson = Boolean(root?.isFlow) && text[root?.entries[0]?.start ?? 0] === '"';
  return { mapIndent: firstIndent("map", root) ?? Math.max(listIndent, 2), listIndent, isJson };
}

/** A text on one line, in the given quotes where they can hold it. */
export function scalarText(text: string, inFlow: boolean, quote = ""): string {
  if (quote === '"' || UNPRINTABLE.test(text)) {
    const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), escaped);
  }
  if (quote === "'") return `'${text.replaceAll("'", "''")}'`;
  const isPlain = typeof plainScalar(text) === "string" && !UNSAFE.test(text) && !(inFlow && /[,[\]{}]/.test(text));
  return isPlain ? text : JSON.stringify(text);
}

const pairsOf = (value: Json): [string, Json][] =>
  Object.entries(isJsonObject(value) ? value : {}).flatMap(([key, item]) => (item === undefined ? [] : [[key, item]]));

export function flowText(value: Json, style: Style): string {
  if (typeof value === "string") return scalarText(value, true, style.isJson ? '"' : "");
  if (isJsonArray(value)) return `[${value.map((item) => flowText(item, style)).join(", ")}]`;
  if (!isJsonObject(value)) return stringifyJson(value);
  const pairs = pairsOf(value).map(([key, item]) => `${flowText(key, style)}: ${flowText(item, style)}`);
  return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
}

const isBlock = (value: Json): boolean => (isJsonArray(value) ? value.some(isJsonObject) : pairsOf(value).length > 0);

function blockText(value: Json, style: Style): string {
  if (!isBlock(value)) return typeof value === "string" ? scalarText(value, false) : flowText(value, style);
  if (isJsonArray(value)) return value.map((item) => itemText(item, style)).join("\n");
  return pairsOf(value)
    .map(([key, item]) => pairText(key, item, style))
    .join("\n");
}

const isParagraphs = (value: Json): value is string =>
  typeof value === "string" && /^\S.*\n.*\S$/s.test(value) && !UNPRINTABLE.test(value.replaceAll("\n", ""));

/** What follows the colon of a key in column 0. */
export function afterColon(value: Json, style: Style): string {
  if (isParagraphs(value)) return ` |-\n${shifted(value, style.mapIndent)}`;
  const text = blockText(value, style);
  return isBlock(value) ? `\n${shifted(text, isJsonArray(value) ? style.listIndent : style.mapIndent)}` : ` ${text}`;
}

export function pairText(key: string, value: Json, style: Style): string {
  return `${scalarText(key, false)}:${afterColon(value, style)}`;
}

export function itemText(value: Json, style: Style): string {
  return `- ${hanging(blockText(value, style), 2)}`;
}

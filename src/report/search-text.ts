import { printable } from "../findings/printable.js";
import { oneLine, shortened } from "../findings/wording.js";
import type { SearchEntry } from "../search/entries.js";
import { painter } from "./color.js";

export type SearchTextOptions = { readonly color: boolean; readonly width: number; readonly omitted: number };

const plain = (text: string): string => printable(oneLine(text));

/** One name a line, for a pipe. */
export function searchNames(entries: readonly SearchEntry[]): string {
  return [...new Set(entries.map(({ name }) => `${plain(name)}\n`))].join("");
}

export function searchText(entries: readonly SearchEntry[], { color, width, omitted }: SearchTextOptions): string {
  const paint = painter(color);
  const indented = (text: string): string => `  ${shortened(plain(text), Math.max(width - 2, 20))}`;
  const lines = entries.flatMap(({ name, kind, detail, stability, brief, deprecated, source }) => [
    `${paint(plain(name), "bold")}  ${paint(plain([kind, detail, stability, source && `from ${source}`].filter(Boolean).join(", ")), "dim")}`,
    deprecated === undefined ? indented(brief) : paint(indented(`Deprecated: ${deprecated}`), "yellow"),
  ]);
  if (omitted > 0) lines.push(paint(`${omitted} more; add a word, or raise --limit.`, "dim"));
  return lines.map((line) => `${line}\n`).join("");
}

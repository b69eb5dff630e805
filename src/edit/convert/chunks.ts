// Cuts a list into its items' lines, so that they can be put under other headings.
import { Refusal } from "../refusal.js";
import { endOfRemarks } from "../yaml/entry-edits.js";
import { columnOf, hanging, nextLineStart, spaces } from "../yaml/lines.js";
import type { Entry, Span, Tree } from "../yaml/tree.js";

const COMMENT_WIDTH = 100;

/** The whole lines of each item of a block list, with the comments and empty lines that come before it. */
export function itemSpans(tree: Tree, list: Entry): Span[] {
  const ends = (list.value?.entries ?? []).map((item) => nextLineStart(tree.text, endOfRemarks(tree, item)));
  return ends.map((end, index) => ({ start: ends[index - 1] ?? nextLineStart(tree.text, list.opening), end }));
}

/** The items of the list under a key as lines of a block list, and the column of their dashes. */
export function itemChunks(tree: Tree, list: Entry, listIndent: number): { chunks: string[]; column: number } {
  const { text } = tree;
  const { value } = list;
  if (value?.kind === "alias") throw new Refusal(`\`${list.step}\` is an alias, whose items cannot be moved.`);
  if (value && !value.isFlow) {
    const chunks = itemSpans(tree, list).map(({ start, end }) => text.slice(start, end));
    return { chunks, column: columnOf(text, value.start) };
  }
  const column = columnOf(text, list.start) + listIndent;
  const chunks = (value?.entries ?? []).map(
    ({ start, end }) => `${spaces(column)}- ${hanging(text.slice(start, end), 2)}\n`,
  );
  return { chunks, column };
}

export const withoutLeadingGap = (chunk: string): string => chunk.replace(/^(?: *\r?\n)+/, "");

/** Puts lines into a chunk, below the empty lines and comments that open it. */
export const withLead = (chunk: string, lines: string): string =>
  chunk.replace(/^(?: *(?:#.*)?\r?\n)*/, (lead) => lead + lines);

/** Prose as comment lines, wrapped. */
export function commentLines(prose: string, column: number): string {
  const wrap = new RegExp(`\\S.{0,${Math.max(40, COMMENT_WIDTH - column - 3)}}(?=\\s|$)|\\S+`, "g");
  const paragraphs = prose.trim().split(/\r\n|[\r\n\u0085\u2028\u2029]/);
  const lines = paragraphs.flatMap((line) => line.match(wrap) ?? [""]);
  return lines.map((line) => `${`${spaces(column)}# ${line}`.trimEnd()}\n`).join("");
}

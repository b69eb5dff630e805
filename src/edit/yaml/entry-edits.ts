// Puts an entry into a mapping or a list, and takes one out.
import type { Json } from "../../json/value.js";
import { Refusal } from "../refusal.js";
import { insertion, type TextEdit } from "../text-edit.js";
import { columnOf, hanging, lineEnd, lineStart, nextLineStart, shifted, spaces, startsLine } from "./lines.js";
import { flowText, itemText, pairText, type Style, scalarText } from "./render.js";
import type { Entry, Tree, Written } from "./tree.js";

/** `written` is the item as text; with a `key`, it is the only item of the list under that key. */
export type NewEntry = { readonly key?: string; readonly value: Json; readonly written?: string };

/** Whether most items of a list have an empty line before them. */
function isSpaced({ text }: Tree, { kind, entries }: Written): boolean {
  const gaps = entries.slice(1).map(({ start }, index) => text.slice(entries[index]?.end, start));
  return kind === "list" && gaps.filter((gap) => /\n[ \r]*\n/.test(gap)).length * 2 > gaps.length;
}

function insertInFlow({ text }: Tree, { start, entries }: Written, index: number, entry: string): TextEdit {
  const [first, previous] = [entries[0], entries[index - 1]];
  if (!first) return insertion(start + 1, entry);
  const comma = startsLine(text, first.start) ? `,\n${spaces(columnOf(text, first.start))}` : ", ";
  return previous ? insertion(previous.end, comma + entry) : insertion(first.start, entry + comma);
}

function entryText({ key, value, written }: NewEntry, style: Style): string {
  if (key === undefined) return written ?? itemText(value, style);
  return written ? `${scalarText(key, false)}:\n${shifted(written, style.listIndent)}` : pairText(key, value, style);
}

export function insertEntry(tree: Tree, style: Style, parent: Written, index: number, entry: NewEntry): TextEdit {
  const { key, value } = entry;
  if (parent.isFlow) {
    const lead = key === undefined ? "" : `${flowText(key, style)}: `;
    return insertInFlow(tree, parent, index, lead + flowText(value, style));
  }
  const { text } = tree;
  const lines = entryText(entry, style);
  const column = columnOf(text, parent.start);
  const gap = isSpaced(tree, parent) ? "\n\n" : "\n";
  const previous = parent.entries[index - 1];
  if (previous) return insertion(endOfRemarks(tree, previous), gap + shifted(lines, column));
  if (startsLine(text, parent.start)) return insertion(tree.leadOf(parent.start), shifted(lines, column) + gap);
  return insertion(parent.start, `${hanging(lines, column)}\n${spaces(column)}`);
}

/** The end of an entry's last line, or of the comments indented under it, which are about it. */
export function endOfRemarks({ text }: Tree, { start, end }: Entry): number {
  const remark = new RegExp(`(?:\\r?\\n {${columnOf(text, start) + 1},}#.*)*`, "y");
  remark.lastIndex = lineEnd(text, end);
  return lineEnd(text, end) + (remark.exec(text)?.[0].length ?? 0);
}

/** Where there is no line to move them to, an edit that would drop comments is not made. */
export function overwrite(tree: Tree, edit: TextEdit): TextEdit {
  if (tree.commentsIn(edit).length === 0) return edit;
  throw new Refusal("The edit would drop a comment.");
}

/** The comments on the lines of a block entry stay, each on a line of its own. */
export function removeEntry(tree: Tree, parent: Written, entry: Entry): TextEdit {
  const { text } = tree;
  const index = parent.entries.indexOf(entry);
  const [previous, next] = [parent.entries[index - 1], parent.entries[index + 1]];
  if (parent.isFlow) {
    const start = next ? entry.start : (previous?.end ?? parent.start + 1);
    return overwrite(tree, { start, end: next?.start ?? (previous ? entry.end : parent.end - 1), text: "" });
  }
  const indent = spaces(columnOf(text, entry.start));
  if (next && !startsLine(text, entry.start)) {
    const span = { start: entry.start, end: next.start };
    return { ...span, text: [...tree.commentsIn(span), ""].join(`\n${indent}`) };
  }
  const span = { start: lineStart(text, entry.start), end: nextLineStart(text, entry.end) };
  const kept = tree.commentsIn(span).map((comment) => `${indent}${comment}\n`);
  const isUnended = kept.length === 0 && text[span.end - 1] !== "\n";
  return { ...span, start: isUnended ? lineEnd(text, span.start - 1) : span.start, text: kept.join("") };
}

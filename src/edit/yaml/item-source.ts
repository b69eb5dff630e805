// An item of a list as text that can be put into another list.
import { type Json, type JsonPath, valueAtPath } from "../../json/value.js";
import type { SourceText } from "../../yaml/source-text.js";
import { Draft, readBack } from "./draft.js";
import { endOfRemarks } from "./entry-edits.js";
import { columnOf, lineStart, shifted, startsLine } from "./lines.js";
import type { Operation } from "./operation.js";
import { itemText, type Style } from "./render.js";
import { type Entry, Tree } from "./tree.js";

/** A value, and its lines with the dash in column 0 if it has any. */
export type Item = { readonly value: Json; readonly written?: string };

const trees = new WeakMap<SourceText, Tree>();

/** Nothing for an item that cannot stand alone, since it is in brackets or has an anchor or an alias. */
export function itemCopy(source: SourceText, path: JsonPath, { withLead = true } = {}): Item | undefined {
  const tree = trees.get(source) ?? new Tree(source.text);
  trees.set(source, tree);
  const { text } = tree;
  const entry = tree.entry(path);
  if (!entry || entry.opening === entry.start || !startsLine(text, entry.start)) return undefined;
  const start = withLead ? tree.leadOf(entry.start) : lineStart(text, entry.start);
  const lines = text.slice(start, endOfRemarks(tree, entry)).replaceAll("\r\n", "\n");
  const written = shifted(lines, -columnOf(text, entry.start));
  const value = valueAtPath(readBack(written) ?? null, [0]);
  return value === undefined || hasAnchor(entry) ? undefined : { value, written };
}

const hasAnchor = ({ anchor, value }: Entry): boolean =>
  anchor !== undefined || Boolean(value?.entries.some(hasAnchor));

/** The item after operations whose paths start with 0. Editing it before it joins a long file saves parsing that. */
export function editedItem(item: Item, operations: readonly Operation[], style: Style): Item {
  const draft = Draft.of(`${item.written ?? itemText(item.value, style)}\n`, "", style).apply(operations);
  return { value: valueAtPath(draft.value, [0]) ?? null, written: draft.text.slice(0, -1) };
}

// Changes the value of an entry that is there, keeping as much of its spelling as the new value allows.
import type { Json, JsonObject } from "../../json/value.js";
import { insertion, type TextEdit } from "../text-edit.js";
import { type NewEntry, overwrite } from "./entry-edits.js";
import { columnOf, hanging, lineEnd, shifted, spaces, startsLine } from "./lines.js";
import { appended } from "./operation.js";
import { afterColon, flowText, itemText, pairText, type Style, scalarText } from "./render.js";
import type { Entry, Tree } from "./tree.js";

export type Slot = { readonly tree: Tree; readonly style: Style; readonly entry: Entry; readonly inFlow: boolean };

export function replaceValue(slot: Slot, value: Json): TextEdit[] {
  const { tree, style, entry, inFlow } = slot;
  const { text } = tree;
  const { value: old, opening, end } = entry;
  if (typeof value === "string" && (old?.kind === "plain" || old?.kind === "quoted")) {
    const quote = old.kind === "quoted" ? text[old.start] : "";
    return [{ start: old.start, end, text: scalarText(value, inFlow, quote) }];
  }
  if (inFlow || old?.isFlow) {
    const lead = old || !entry.key ? "" : " ";
    return [overwrite(tree, { start: old?.start ?? opening, end, text: lead + flowText(value, style) })];
  }
  return replaceLines(slot, entry.key ? afterColon(value, style) : itemText(value, style).slice(1));
}

/** Writes `lines` after the colon or the dash. The comments of the old value move to the end of the first. */
function replaceLines({ tree, entry }: Slot, lines: string): TextEdit[] {
  const span = { start: entry.opening, end: lineEnd(tree.text, entry.end) };
  const comments = tree.commentsIn(span).map((comment) => ` ${comment}`);
  const remarked = lines.replace(/$/m, () => comments.join("\n"));
  return [{ ...span, text: hanging(remarked, columnOf(tree.text, entry.start)) }];
}

/** Gives a key that has no value, or `[]`, its first item. */
export function startList(slot: Slot, { value, written }: NewEntry): TextEdit[] {
  return replaceLines(slot, `\n${shifted(written ?? itemText(value, slot.style), slot.style.listIndent)}`);
}

export function appendText(slot: Slot, old: string, ending: string): TextEdit[] {
  const { value } = slot.entry;
  const isSimple =
    /^[\p{L}\p{N} .]*[\p{L}\p{N}.]$/u.test(ending) || (value?.kind === "block" && !/[\r\n]/.test(ending));
  if (!value || value.kind === "alias" || !isSimple || old.trim() === "") {
    return replaceValue(slot, appended(old, ending));
  }
  const source = slot.tree.text.slice(value.start, value.end);
  const closing = source[0] === '"' ? /(?:\s|(?<!\\)\\[nt])*"$/ : source[0] === "'" ? /\s*'$/ : /\s*$/;
  return [insertion(value.start + source.search(closing), ending)];
}

/** Indents the later lines of a value, which moves one level down. */
function indentRest({ tree, entry }: Slot, from: number, by: number): TextEdit[] {
  const breaks = tree.text.slice(from, entry.end).matchAll(/\n(?!\r?\n)/g);
  return Array.from(breaks, ({ index }) => insertion(from + index + 1, spaces(by)));
}

export function nestInMapping(slot: Slot, under: string, beside: JsonObject = {}): TextEdit[] {
  const { tree, style, entry, inFlow } = slot;
  const others = Object.entries(beside).map(([key, value = null]) => ({ key, value }));
  if (inFlow) {
    const pairs = others.map(({ key, value }) => `${flowText(key, style)}: ${flowText(value, style)}, `);
    const opening = `{ ${pairs.join("")}${flowText(under, style)}: `;
    return [insertion(entry.value?.start ?? entry.end, opening), insertion(entry.end, " }")];
  }
  const lines = [...others.map(({ key, value }) => pairText(key, value, style)), `${scalarText(under, false)}:`];
  const by = entry.key ? style.mapIndent : 2;
  const opening = hanging((entry.key ? "\n" : " ") + lines.join("\n"), columnOf(tree.text, entry.start) + by);
  const { value } = entry;
  // A collection may share a line with a dash, but not with a key.
  const sharesLine = value && !value.isFlow && value.entries.length > 0 && !startsLine(tree.text, value.start);
  const lineBreak = sharesLine ? `\n${spaces(columnOf(tree.text, entry.opening) + by)}` : "";
  return [insertion(entry.opening, opening + lineBreak), ...indentRest(slot, entry.opening, by)];
}

export function nestInList(slot: Slot, old: Json): TextEdit[] {
  const { value } = slot.entry;
  if (value?.kind === "list" && !value.isFlow)
    return [insertion(value.start, "- "), ...indentRest(slot, value.start, 2)];
  const fitsBrackets = value && (value.isFlow || value.kind === "quoted" || typeof old !== "string");
  if (!fitsBrackets || (value.kind === "map" && !value.isFlow)) return replaceValue(slot, [old]);
  return [insertion(value.start, "["), insertion(value.end, "]")];
}

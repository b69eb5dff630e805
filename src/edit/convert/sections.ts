// Sorts the lines of a respelt group into the lists of a definition/2 file.
import type { SignalList, WrittenAttribute } from "../../definition/written.js";
import type { JsonObject } from "../../json/value.js";
import { Refusal } from "../refusal.js";
import { columnOf, lineEnd, lineStart, nextLineStart, shifted, spaces, startsLine } from "../yaml/lines.js";
import { itemText, type Style } from "../yaml/render.js";
import type { Entry, Span, Tree } from "../yaml/tree.js";
import { commentLines, itemChunks, itemSpans, withLead, withoutLeadingGap } from "./chunks.js";
import { USAGE_KEYS } from "./keys.js";
import type { Target } from "./targets.js";

export type Piece = { readonly list: SignalList | "attributes"; readonly text: string };

/** A group's item in the respelt text, and all its lines. */
export type Placed = { readonly tree: Tree; readonly style: Style; readonly item: Entry; readonly lines: Span };

/** An attribute group that is not public has no place for prose, so that stays as a comment. */
function lostProse({ written, list, isPublic }: Target, column: number): string {
  if (list !== undefined && list !== "attribute_groups") return "";
  const { display_name, brief, note, deprecated } = written;
  const why =
    typeof deprecated === "object" ? (deprecated.note ?? deprecated.renamed_to ?? deprecated.reason) : deprecated;
  const texts = isPublic ? [display_name] : [display_name, brief, note, why && `Deprecated: ${why}`];
  return texts.map((prose) => (prose?.trim() ? commentLines(prose, column) : "")).join("");
}

function referenceTo(attribute: WrittenAttribute, style: Style): string {
  const usage = USAGE_KEYS.map((key) => [key, attribute[key]]);
  return `${itemText(Object.fromEntries([["ref", attribute.id], ...usage]) as JsonObject, style)}\n`;
}

export function piecesOf(target: Target, { tree, style, item, lines }: Placed): Piece[] {
  const { text } = tree;
  const { list, written } = target;
  const { attributes = [] } = written;
  const column = columnOf(text, item.start);
  const prose = lostProse(target, column);
  const held = item.value?.entries.find(({ step }) => step === "attributes");
  const isEntity = Boolean(list?.startsWith("entit"));
  if (list && !attributes.some(({ id }) => isEntity || id !== undefined)) {
    return [{ list, text: withLead(text.slice(lines.start, lines.end), prose) }];
  }
  if (!held || item.value?.isFlow || !startsLine(text, held.start)) {
    throw new Refusal(`The attributes of \`${written.id}\` have to move, but do not start a line of their own.`);
  }

  const { chunks, column: itemColumn } = itemChunks(tree, held, style.listIndent);
  // A `ref_group` in place of `extends` has no attribute of the original behind it.
  const entries = chunks.map((chunk, index) => ({
    chunk,
    attribute: attributes[index + attributes.length - chunks.length],
  }));
  const defined = entries.filter(({ attribute }) => attribute?.id !== undefined);
  const definitions = defined.map(({ chunk }) => shifted(chunk, column - itemColumn)).join("");
  const end = held.value?.isFlow ? nextLineStart(text, held.end) : (itemSpans(tree, held).at(-1)?.end ?? held.end);
  if (!list) {
    const around = [
      { start: lineStart(text, item.start), end: lineEnd(text, held.opening) },
      { start: end, end: lines.end },
    ];
    const remarks = around.flatMap((span) => tree.commentsIn(span)).map((comment) => `${spaces(column)}${comment}\n`);
    const lead = text.slice(lines.start, lineStart(text, item.start));
    return [{ list: "attributes", text: lead + prose + remarks.join("") + withoutLeadingGap(definitions) }];
  }

  const keyOf = (attribute?: WrittenAttribute): string =>
    isEntity ? (attribute?.role === "identifying" ? "identity" : "description") : "attributes";
  const [remark] = tree.commentsIn({ start: held.opening, end: lineEnd(text, held.opening) });
  const lists = ["attributes", "identity", "description"].flatMap((key) => {
    const own = entries.filter(({ attribute }) => keyOf(attribute) === key);
    const items = own.map(({ chunk, attribute }) =>
      attribute?.id === undefined ? chunk : shifted(referenceTo(attribute, style), itemColumn),
    );
    return own.length === 0
      ? []
      : [`${spaces(columnOf(text, held.start))}${key}:\n${withoutLeadingGap(items.join(""))}`];
  });
  const rebuilt = lists.join("").replace("\n", () => (remark ? ` ${remark}\n` : "\n"));
  const group = text.slice(lines.start, lineStart(text, held.start)) + rebuilt + text.slice(end, lines.end);
  const hoisted: Piece[] = definitions ? [{ list: "attributes", text: withoutLeadingGap(definitions) }] : [];
  return [...hoisted, { list, text: withLead(group, prose) }];
}

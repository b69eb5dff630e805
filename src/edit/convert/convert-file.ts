import type { DefinitionFile } from "../../definition/model.js";
import { Refusal } from "../refusal.js";
import { Draft, readBack } from "../yaml/draft.js";
import { columnOf, lineBreakAt, lineEnd, lineStart, nextLineStart, spaces, withLineBreaks } from "../yaml/lines.js";
import type { Operation } from "../yaml/operation.js";
import type { Tree } from "../yaml/tree.js";
import { itemSpans, withoutLeadingGap } from "./chunks.js";
import { attributeKeys, groupKeys } from "./keys.js";
import { type Piece, piecesOf } from "./sections.js";
import type { Target } from "./targets.js";

const EDITOR_SCHEMA = /^(# *yaml-language-server: *\$schema=\S*\/semconv\.schema)\.json/m;

const inGroup = (operations: readonly Operation[], index: number): Operation[] =>
  operations.map((operation) => ({ ...operation, path: ["groups", index, ...operation.path] }));

/** Each list stands where its first entry did, but for the definitions of attributes, which open the file. */
function sections(pieces: readonly Piece[], indent: string): string {
  const lists = [...new Set(pieces.map(({ list }) => list))].sort(
    (a, b) => Number(b === "attributes") - Number(a === "attributes"),
  );
  const section = (name: string): string => {
    const texts = pieces.filter(({ list }) => list === name).map(({ text }) => text);
    return `${indent}${name}:\n${withoutLeadingGap(texts.join(""))}`;
  };
  return lists.map(section).join("\n");
}

function checked(original: Tree, text: string): string {
  if (readBack(text) === undefined) {
    const help = original.aliased.size > 0 ? "An alias would come before its anchor, or lose it." : undefined;
    throw new Refusal("Its lines would not be valid YAML in their new order.", { help });
  }
  const lost = original.commentsIn({ start: 0, end: original.text.length }).find((comment) => !text.includes(comment));
  if (lost) throw new Refusal(`The comment \`${lost}\` would have no place.`);
  return text.replace(EDITOR_SCHEMA, "$1.v2.json");
}

/** The text of a `groups:` file as definition/2. Lines move and keys are respelt; nothing is written anew. */
export function convertFile({ source }: DefinitionFile, targets: readonly Target[]): string {
  const lineBreak = lineBreakAt(source.text, 0);
  const isEnded = source.text.endsWith("\n");
  const original = Draft.of(isEnded ? source.text : source.text + lineBreak, source.label);
  const old = ["file_format", "version"].filter((key) => original.tree.entry([key]));
  const removals = old.map((key): Operation => ({ op: "remove", path: [key] }));
  const keyed = original.apply([...removals, ...targets.flatMap((it, index) => inGroup(attributeKeys(it), index))]);
  const { tree } = keyed.applyAll(targets.map((it, index) => inGroup(groupKeys(it), index)));
  const { text, root } = tree;
  const groups = tree.entry(["groups"]);
  if (!root || root.isFlow || (targets.length > 0 && groups?.value?.isFlow)) {
    throw new Refusal("Its groups are written in brackets, so there are no lines to move.", {
      help: "Write `groups` as a list with dashes.",
    });
  }

  const indent = spaces(columnOf(text, root.start));
  const spans = groups && targets.length > 0 ? itemSpans(tree, groups) : [];
  const pieces = targets.flatMap((target, index) => {
    const [item, lines] = [groups?.value?.entries[index], spans[index]];
    if (!item || !lines) throw new Refusal("Its groups come from an alias.");
    return piecesOf(target, { tree, style: original.style, item, lines });
  });
  const top = lineStart(text, root.start);
  const start = groups ? lineStart(text, groups.start) : top;
  const end = spans.at(-1)?.end ?? (groups ? nextLineStart(text, groups.end) : top);
  const remarks = tree.commentsIn({ start, end: groups ? lineEnd(text, groups.opening) : top });
  const body = remarks.map((remark) => `${indent}${remark}\n`).join("") + sections(pieces, indent);
  const opening = `${text.slice(0, top)}${indent}file_format: definition/2${lineBreak}${text.slice(top, start)}`;
  const converted = opening + withLineBreaks(body, lineBreak) + text.slice(end);
  return checked(original.tree, isEnded ? converted : converted.replace(/\r?\n$/, ""));
}

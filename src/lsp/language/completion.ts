// A marker is written at the cursor, and the parser says whether that is a key or a value, and of what.
import { type CompletionItem, CompletionItemKind, CompletionItemTag, type Position } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { oneLine } from "../../findings/wording.js";
import { isJsonObject, type Json, type JsonPath, valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { candidatesFor, type Named, spellingOf } from "./catalogue.js";
import { summaryOf } from "./describe.js";
import { siblingIds } from "./meaning.js";
import { type Role, roleAt } from "./roles.js";
import { alternativesOf, descriptionOf, isManifest, type Shape, shapesAt } from "./schema-shapes.js";
import { wordingOf } from "./words.js";

const MARKER = "semgate_cursor";
/** A word may hold the colon of a prefix, and the brackets of a type. */
const WORD_BEFORE = /(?:[^\s,[\]{}"'#]+)?(?:\[[\w[\]]*)?$/;
const WORD_AFTER = /^(?:[\w.*/-]|:(?=\w))*/;
const LINE_LEAD = /^\s*(?:-\s+)*$/;

type Item = CompletionItem & { readonly text?: string };

function keyItems(shapes: readonly Shape[], written: Json | undefined, colon: string): Item[] {
  return shapes.flatMap(({ properties = {}, required = [] }) =>
    Object.entries(properties).flatMap(([key, shape]) => {
      if (shape.deprecated || (isJsonObject(written) && Object.hasOwn(written, key))) return [];
      const sortText = `${required.includes(key) ? 0 : 1}${key}`;
      const documentation = descriptionOf(alternativesOf(shape));
      return { label: key, kind: CompletionItemKind.Property, documentation, sortText, text: key + colon };
    }),
  );
}

function valueItems(shapes: readonly Shape[]): Item[] {
  const values = shapes.flatMap((shape) => {
    const listed = shape.enum ?? (shape.const ? [shape.const] : shape.type === "boolean" ? ["true", "false"] : []);
    return listed.map(String).filter((value) => !shape["x-legacy"]?.includes(value));
  });
  return values.map((label) => ({ label, kind: CompletionItemKind.EnumMember }));
}

function nameItems(registry: Registry, role: Role, typed: string): Item[] {
  const itemOf = (named: Named): Item[] => {
    const { prefix, fields } = named;
    const isPrefixed = typed.includes(":");
    if (isPrefixed && prefix === undefined) return [];
    const label = `${isPrefixed ? `${prefix}:` : ""}${spellingOf(named, role)}`;
    const tags: CompletionItemTag[] | undefined = fields.deprecated && [CompletionItemTag.Deprecated];
    const documentation = fields.brief && oneLine(fields.brief);
    const sortText = `${tags ? 1 : 0}${label}`;
    return [{ label, kind: CompletionItemKind.Reference, detail: summaryOf(named), documentation, tags, sortText }];
  };
  return candidatesFor(registry, role).flatMap(itemOf);
}

type Context = { readonly file: string; readonly value: Json; readonly typed: string; readonly registry?: Registry };

function itemsForValue({ file, value, typed, registry }: Context, path: JsonPath): Item[] {
  const role = isManifest(file) ? undefined : roleAt(value, path);
  if (!role) return valueItems(shapesAt(file, value, path));
  if (role.kind !== "member") return registry ? nameItems(registry, role, typed) : [];
  const others = siblingIds(value, path).filter((id, index) => typeof id === "string" && index !== path.at(-3));
  return others.map((id) => ({ label: String(id), kind: CompletionItemKind.EnumMember }));
}

export function complete(
  document: TextDocument,
  position: Position,
  file: string,
  registry?: Registry,
): CompletionItem[] {
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  const line = text.slice(document.offsetAt({ line: position.line, character: 0 }), offset);
  const matched = WORD_BEFORE.exec(line.slice(-200))?.[0] ?? "";
  // A bracket that follows no word opens a list.
  const typed = matched.replace(/^\[+/, "");
  const [start, end] = [offset - typed.length, offset + (WORD_AFTER.exec(text.slice(offset))?.[0].length ?? 0)];
  const opensLine = LINE_LEAD.test(line.slice(0, line.length - typed.length));
  const hasColon = text[end] === ":";
  if (opensLine && (typed === "-" || typed.endsWith(":"))) return [];
  const marker = opensLine && !hasColon ? `${MARKER}: ` : MARKER;
  const { words, value } = wordingOf(text.slice(0, start) + marker + text.slice(end));
  const word = words.find((it) => it.text === MARKER);
  if (!word) return [];

  const context = { file, value, typed, registry };
  const holder = word.path.slice(0, -1);
  const written = valueAtPath(value, holder);
  // Alone after a dash, it may as well be a name.
  const isAlone = opensLine && !hasColon && isJsonObject(written) && Object.keys(written).length === 1;
  const items = word.isKey
    ? [
        ...keyItems(shapesAt(file, value, holder), written, hasColon ? "" : ": "),
        ...(isAlone && typeof holder.at(-1) === "number" ? itemsForValue(context, holder) : []),
      ]
    : itemsForValue(context, word.path);
  const range = { start: document.positionAt(start), end: document.positionAt(end) };
  const labels = new Set<string>();
  return items
    .filter(({ label }) => !labels.has(label) && labels.add(label))
    .map(({ text: newText, ...item }) => ({ ...item, textEdit: { range, newText: newText ?? item.label } }));
}

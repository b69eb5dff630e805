// Hover, go to definition and references.
import type { Hover, Location, Position, Range } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { locationOf } from "../../definition/problems.js";
import { fieldOrName } from "../../document/locate.js";
import { pathOf } from "../../edit/file-edit.js";
import type { Registry } from "../../resolve/model.js";
import type { OpenTexts } from "../judging/open-texts.js";
import { rangeOf } from "../places.js";
import { fileOfOrigin, type Named } from "./catalogue.js";
import { describe } from "./describe.js";
import { type Meaning, meaningOf } from "./meaning.js";
import { descriptionOf, shapesAt } from "./schema-shapes.js";
import { type Word, wordAt, wordingOf } from "./words.js";

/** Where the cursor is. The registry is missing until it has resolved, at least in part. */
export type Cursor = {
  readonly document: TextDocument;
  readonly file: string;
  readonly position: Position;
  readonly registry?: Registry;
};

const rangeIn = (document: TextDocument, { start, end }: Word): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export function underCursor({ document, file, position, registry }: Cursor) {
  const wording = wordingOf(document.getText());
  const word = wordAt(wording, document.offsetAt(position));
  if (!word) return undefined;
  const meaning: Meaning | undefined = registry && meaningOf(registry, { file, value: wording.value }, word);
  return { word, value: wording.value, range: rangeIn(document, word), named: meaning?.named };
}

export function hover(cursor: Cursor): Hover | undefined {
  const found = underCursor(cursor);
  if (!found) return undefined;
  const { word, value, range, named } = found;
  const text = named ? describe(named) : word.isKey && descriptionOf(shapesAt(cursor.file, value, word.path));
  return text ? { contents: { kind: "markdown", value: text }, range } : undefined;
}

export function placeOf(registry: Registry, { origin }: Named, open: OpenTexts): Location | undefined {
  const file = fileOfOrigin(registry, origin);
  return file === undefined ? undefined : { uri: open.uriOf(file), range: rangeOf(locationOf(fieldOrName(origin))) };
}

export function definition(cursor: Cursor, open: OpenTexts): Location | undefined {
  const named = underCursor(cursor)?.named;
  return named && cursor.registry && placeOf(cursor.registry, named, open);
}

export function references(cursor: Cursor, open: OpenTexts, withDefinition: boolean): Location[] {
  const [named, { registry }] = [underCursor(cursor)?.named, cursor];
  if (!named || !registry) return [];
  const names = [named.name, named.group?.id ?? named.name];
  const isMentioned = (text: string): boolean => names.some((name) => text.includes(name));
  const uses = [...new Set([...registry.files.map(pathOf), cursor.file])].flatMap((file) => {
    const text = open.textOf(file) ?? "";
    if (!isMentioned(text)) return [];
    const [{ words, value }, document] = [wordingOf(text), open.documentOf(file, text)];
    return words.flatMap((word) => {
      const meaning = isMentioned(word.text) ? meaningOf(registry, { file, value }, word) : undefined;
      return meaning?.named === named && !meaning.isDefinition
        ? { uri: document.uri, range: rangeIn(document, word) }
        : [];
    });
  });
  const place = withDefinition && placeOf(registry, named, open);
  return place ? [place, ...uses] : uses;
}

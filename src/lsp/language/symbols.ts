import { type DocumentSymbol, type SymbolInformation, SymbolKind, SymbolTag } from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isMap, isScalar, isSeq, type Range as Offsets, type Scalar, type YAMLMap } from "yaml";
import { getOwn } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { SourceText } from "../../yaml/source-text.js";
import type { OpenTexts } from "../judging/open-texts.js";
import { catalogueOf } from "./catalogue.js";
import { placeOf } from "./navigation.js";

/** Placing a symbol parses its file, and nobody reads further before typing on. */
const MAX_FOUND = 100;

const SYMBOL_KINDS: Readonly<Record<string, SymbolKind>> = {
  attribute: SymbolKind.Field,
  field: SymbolKind.Field,
  member: SymbolKind.EnumMember,
  metric: SymbolKind.Number,
  span: SymbolKind.Function,
  event: SymbolKind.Event,
  entity: SymbolKind.Class,
  resource: SymbolKind.Class,
};
const symbolKind = (kind: string): SymbolKind => getOwn(SYMBOL_KINDS, kind) ?? SymbolKind.Namespace;

const UNNAMED = ["annotations", "imports", "embed", "component"];

function scalarAt(entry: YAMLMap, key: string): Scalar | undefined {
  const node = entry.get(key, true);
  return isScalar(node) && node.value ? node : undefined;
}

/** The definitions of a text as it is, whether or not it resolves. */
export function documentSymbols(document: TextDocument): DocumentSymbol[] {
  const rangeOf = (offsets?: Offsets | null) => ({
    start: document.positionAt(offsets?.[0] ?? 0),
    end: document.positionAt(offsets?.[1] ?? 0),
  });
  const symbolOf = (entry: YAMLMap, list: string): DocumentSymbol[] => {
    const keys = list === "spans" || list === "entities" ? ["type"] : ["key", "id", "name"];
    const name = keys.map((key) => scalarAt(entry, key)).find(Boolean);
    if (!name) return [];
    const kind = list === "entities" ? "entity" : list.replace(/_refinements$|s$/, "");
    const detail = String((list === "groups" && scalarAt(entry, "type")?.value) || kind);
    const tags = entry.has("deprecated") ? [SymbolTag.Deprecated] : undefined;
    const ranges = { range: rangeOf(entry.range), selectionRange: rangeOf(name.range) };
    return [{ name: String(name.value), detail, kind: symbolKind(detail), tags, ...ranges, children: inside(entry) }];
  };
  const inside = (node: unknown): DocumentSymbol[] =>
    (isMap(node) ? node.items : []).flatMap(({ key, value }) => {
      if (UNNAMED.includes(String(key))) return [];
      return isSeq(value)
        ? value.items.flatMap((item) => (isMap(item) ? symbolOf(item, String(key)) : []))
        : inside(value);
    });
  return inside(new SourceText(document.getText(), "").document?.contents);
}

/** The registry's own definitions whose names hold every word of the query, the shortest first. */
export function workspaceSymbols(registry: Registry, query: string, open: OpenTexts): SymbolInformation[] {
  const parts = query.toLowerCase().split(/\s+/);
  const found = catalogueOf(registry)
    .filter(
      ({ name, prefix, member }) => !prefix && !member && parts.every((part) => name.toLowerCase().includes(part)),
    )
    .sort((a, b) => (query ? a.name.length - b.name.length : 0));
  return found.slice(0, MAX_FOUND).flatMap((named) => {
    const location = placeOf(registry, named, open);
    const tags = named.fields.deprecated && [SymbolTag.Deprecated];
    return location
      ? { name: named.name, kind: symbolKind(named.kind), containerName: named.kind, tags, location }
      : [];
  });
}

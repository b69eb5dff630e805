// Between the protocol's URIs and positions, and semgate's paths and locations.
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Position, Range } from "vscode-languageserver/node";
import type { SourceFile } from "../definition/model.js";
import type { Location } from "../findings/finding.js";
import type { Registry } from "../resolve/model.js";

/** Nothing for what is no file. The detour spells a Windows drive as the labels of findings do. */
export function fileOf(uri: string): string | undefined {
  try {
    return path.resolve(path.relative(".", fileURLToPath(uri)));
  } catch {
    return undefined;
  }
}

export const uriOf = (file: string): string => pathToFileURL(file).href;

export function rangeOf({ line, column, end_column = column + 1 }: Location): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: line - 1, character: end_column - 1 } };
}

const isAfter = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) > 0;

export const overlap = (a: Range, b: Range): boolean => !isAfter(a.start, b.end) && !isAfter(b.start, a.end);

/** A definition file's path inside its registry. It is empty where the registry is that one file. */
export const pathInside = ({ checkout }: Registry, { provenance }: SourceFile): string =>
  provenance.slice(checkout.location.replace(/\/$/, "").length + 1);

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

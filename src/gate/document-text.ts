// A normalized document as text, to keep a baseline in the cache.
import { byKind, type Definition, KINDS, type Kind, type NormalizedDocument } from "../document/normalized-types.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import { setOwn } from "../json/value.js";

/** The first line has the keys, and each other line one definition, so that a `1.0` slows the reading of one alone. */
export function documentText({ definitions, ...rest }: NormalizedDocument): string {
  const head = { ...rest, keys: byKind((kind) => Object.keys(definitions[kind])) };
  return [head, ...KINDS.flatMap((kind) => Object.values(definitions[kind]))].map((it) => stringifyJson(it)).join("\n");
}

export function documentFromText(text: string): NormalizedDocument {
  const [head = "", ...lines] = text.split("\n");
  const { keys, ...rest } = JSON.parse(head) as NormalizedDocument & { keys: Record<Kind, string[]> };
  let next = 0;
  const definitions = byKind((kind) => {
    const keyed: Record<string, Definition> = {};
    for (const key of keys[kind]) setOwn(keyed, key, parseJson(lines[next++] ?? "") as Definition);
    return keyed;
  });
  return { ...rest, definitions };
}

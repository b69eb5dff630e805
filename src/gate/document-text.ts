// Definitions as text: to tell at once that one is unchanged, and to keep a baseline in the cache.
import { byKind, type Definition, KINDS, type Kind, type NormalizedDocument } from "../document/normalized-types.js";
import { parseJson } from "../json/parse.js";
import { stringifyJson } from "../json/stringify.js";
import { setOwn } from "../json/value.js";

const known = new WeakMap<Definition, string>();

/** Equal texts mean equal definitions. The reverse does not hold, since keys keep the order in which they came. */
export function textOf(definition: Definition): string {
  const text = known.get(definition) ?? stringifyJson(definition);
  known.set(definition, text);
  return text;
}

/** The first line has the keys, and each other line one definition. */
export function documentText({ definitions, ...rest }: NormalizedDocument): string {
  const head = stringifyJson({ ...rest, keys: byKind((kind) => Object.keys(definitions[kind])) });
  return [head, ...KINDS.flatMap((kind) => Object.values(definitions[kind]).map(textOf))].join("\n");
}

export function documentFromText(text: string): NormalizedDocument {
  const [head = "", ...lines] = text.split("\n");
  const { keys, ...rest } = JSON.parse(head) as NormalizedDocument & { keys: Record<Kind, string[]> };
  let next = 0;
  const definitions = byKind((kind) => {
    const keyed: Record<string, Definition> = {};
    for (const key of keys[kind]) {
      const line = lines[next++] ?? "";
      const definition = parseJson(line) as Definition;
      known.set(definition, line);
      setOwn(keyed, key, definition);
    }
    return keyed;
  });
  return { ...rest, definitions };
}

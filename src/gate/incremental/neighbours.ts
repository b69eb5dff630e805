// Which definitions a built-in rule may look at when it judges one: those whose names it holds anywhere, and those
// whose names equal or extend its own once punctuation is ignored. No field is known here by its name.
import {
  byKind,
  type Definition,
  KINDS,
  type Kind,
  type NormalizedDocument,
  type Provenance,
} from "../../document/normalized-types.js";
import { isSameJson } from "../../json/equal.js";
import { getOwn, type Json } from "../../json/value.js";
import { withoutProse } from "../rule-input.js";

type Entry = {
  readonly kind: Kind;
  readonly key: string;
  definition: Definition;
  readonly provenance?: Provenance;
  /** The stem of its name, under which its findings are kept. */
  readonly stem: string;
  /** That stem, and those of the namespaces that it lies in. */
  readonly stems: readonly string[];
  /** What others may call it. */
  readonly names: readonly string[];
  readonly mentions: ReadonlySet<string>;
};

/** The same for names that collide, and for the keys `name` and `name#2`. */
export const stemOf = (name: string): string => name.replace(/(?:#\d+)+$/, "").replace(/[\W_]/g, "_");

/** Every key and every text in a value. */
export function textsIn(value: Json | undefined, texts = new Set<string>()): Set<string> {
  if (typeof value === "string") texts.add(value);
  else if (Array.isArray(value)) for (const item of value) textsIn(item, texts);
  else if (typeof value === "object" && value) {
    for (const [key, item] of Object.entries(value)) textsIn(item, texts.add(key));
  }
  return texts;
}

function entryOf(kind: Kind, key: string, definition: Definition, provenance?: Provenance): Entry {
  const stem = stemOf(definition.name);
  const stems = [stem, ...Array.from(stem.matchAll(/_/g), ({ index }) => stem.slice(0, index))];
  const names = [key, definition.name, provenance?.v2_name ?? key];
  const mentions = textsIn([withoutProse(definition) ?? null, provenance ?? null]);
  return { kind, key, definition, provenance, stem, stems, names, mentions };
}

/** What changed from one document to the next: by name, and by the stems at and above those names. */
export type Edit = { readonly names: Set<string>; readonly stems: Set<string> };

export class Neighbours {
  readonly #entries = byKind(() => new Map<string, Entry>());

  /** Takes the next document in place of the last. */
  update({ definitions, provenance }: NormalizedDocument): Edit {
    const edit: Edit = { names: new Set(), stems: new Set() };
    const note = (entry?: Entry): void => {
      for (const name of entry?.names ?? []) edit.names.add(name);
      for (const stem of entry?.stems ?? []) edit.stems.add(stem);
    };
    for (const kind of KINDS) {
      const [entries, now] = [this.#entries[kind], definitions[kind]];
      for (const [key, entry] of entries) if (!Object.hasOwn(now, key) && entries.delete(key)) note(entry);
      for (const [key, definition] of Object.entries(now)) {
        const [old, traces] = [entries.get(key), getOwn(provenance[kind], key)];
        if (old && isSameJson(old.definition, definition) && isSameJson(old.provenance, traces)) {
          old.definition = definition;
          continue;
        }
        const entry = entryOf(kind, key, definition, traces);
        entries.set(key, entry);
        note(old);
        note(entry);
      }
    }
    return edit;
  }

  /** The stems of the definitions whose findings an edit can change, and of those that are gone. */
  affectedBy({ names, stems }: Edit): Set<string> {
    const affected = new Set([...stems, ...[...names].map(stemOf)]);
    const holdsOne = ({ mentions }: Entry): boolean => {
      const [fewer, more] = mentions.size < names.size ? [mentions, names] : [names, mentions];
      for (const name of fewer) if (more.has(name)) return true;
      return false;
    };
    for (const entry of this.#all()) if (holdsOne(entry)) affected.add(entry.stem);
    return affected;
  }

  /** The keys of all that the rules need to judge the definitions with these stems, and of those with `names`. */
  around(affected: ReadonlySet<string>, names: ReadonlySet<string>): Record<Kind, Set<string>> {
    const all = this.#all();
    const judged = all.filter(({ stem }) => affected.has(stem));
    const mentioned = new Set([...names, ...judged.flatMap(({ mentions }) => [...mentions])]);
    const stems = new Set(judged.map(({ stem }) => stem));
    const keys = byKind(() => new Set<string>());
    for (const entry of all) {
      const isNear = entry.stems.some((stem) => stems.has(stem)) || entry.names.some((name) => mentioned.has(name));
      if (isNear) keys[entry.kind].add(entry.key);
    }
    return keys;
  }

  #all(): Entry[] {
    return KINDS.flatMap((kind) => [...this.#entries[kind].values()]);
  }
}

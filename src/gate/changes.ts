// The one comparison. It walks two normalized documents and lists what differs, whatever the fields are called.
import {
  COLLECTIONS,
  type Definition,
  type Keyed,
  KINDS,
  type Kind,
  type NormalizedDocument,
  PROSE,
  SINGLE_PARTS,
} from "../document/normalized-types.js";
import { isSameJson } from "../json/equal.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn, isJsonObject, type Json, type JsonObject } from "../json/value.js";

/** The keys that lead from a document's `definitions` to a definition, or on to a part of it. */
export type DefinitionPath = readonly [kind: Kind, key: string, ...part: string[]];

export type StructuralChange = {
  /** Its position in the list. */
  readonly id: number;
  /** What is at `path` came or went, or its `field` changed. */
  readonly action: "added" | "removed" | "changed";
  readonly subject: { readonly kind: Kind; readonly name: string };
  readonly path: DefinitionPath;
  /** The attribute of a signal, and the enum member, that `path` leads through. */
  readonly attribute?: string;
  readonly member?: string;
  readonly field?: string;
  readonly before?: Json;
  readonly after?: Json;
  /** The same change to the signal that this one extends or refines. */
  readonly follows?: number;
};

export type Compared<Change = StructuralChange> = {
  /** The documents as they were compared, in which the paths of the changes lead. */
  readonly baseline: NormalizedDocument;
  readonly registry: NormalizedDocument;
  readonly changes: readonly Change[];
};

type Found = Omit<StructuralChange, "id" | "subject" | "follows">;
type Place = Pick<Found, "path" | "attribute" | "member">;
type Pair<Value> = readonly [before: Value, after: Value];

const words = (text: string): string => text.replace(/\s+/g, " ").trim();
const keysOf = ([a, b]: Pair<object>): string[] => [...new Set([...Object.keys(a), ...Object.keys(b)])].sort();
const objectOr = (value: Json | undefined): JsonObject => (isJsonObject(value) ? value : {});

function readsAlike(field: string, a: Json | undefined, b: Json | undefined): boolean {
  if (isSameJson(a, b)) return true;
  if (typeof a === "string" && typeof b === "string") return PROSE.has(field) && words(a) === words(b);
  if (!isJsonObject(a) || !isJsonObject(b) || field === "annotations") return false;
  return keysOf([a, b]).every((key) => readsAlike(key, a[key], b[key]));
}

/** An attribute as a signal carries it: its definition, with what the reference says in its place. */
export function carried({ definitions }: NormalizedDocument, name: string, use: JsonObject): JsonObject {
  const fields = Object.entries({ ...getOwn(definitions.attribute, name), namespace: null, ...use });
  return Object.fromEntries(fields.filter(([, value]) => value !== null));
}

/** What a change says once the path to its definition, or to the attribute that a signal carries, is left aside. */
const gist = ({ action, path, field, before, after }: Found, from: number): string =>
  stringifyJson([action, path.slice(from), field, before, after]);

class Walk {
  /** By name, the gists of what changed in an attribute's definition. Nothing where that was left uncompared. */
  readonly inAttributes = new Map<string, ReadonlySet<string>>();

  constructor(private readonly documents: Pair<NormalizedDocument>) {}

  part([old, now]: Pair<Json | undefined>, place: Place): Found[] {
    if (!isJsonObject(old) || !isJsonObject(now))
      return old === now ? [] : [{ action: old ? "removed" : "added", ...place }];
    const fields: Found[] = [];
    const parts: Found[] = [];
    for (const field of keysOf([old, now])) {
      const [before, after] = [old[field], now[field]];
      if (SINGLE_PARTS.has(field)) parts.push(...this.part([before, after], { path: [...place.path, field] }));
      else if (!COLLECTIONS.has(field)) {
        if (!readsAlike(field, before, after)) fields.push({ action: "changed", ...place, field, before, after });
        // To become an enum or a map, or to cease to be one, is a change of type and no more.
      } else if ((before && after) || old.type === now.type) {
        parts.push(...this.#collection(field, [objectOr(before), objectOr(after)], place));
      }
    }
    return [...fields, ...parts];
  }

  #collection(field: string, [old, now]: Pair<JsonObject>, place: Place): Found[] {
    return keysOf([old, now]).flatMap((key) => {
      const [before, after] = [getOwn(old, key), getOwn(now, key)];
      const path: DefinitionPath = [...place.path, field, key];
      if (field === "attributes") return this.#use(key, [before, after], { path, attribute: key });
      if (isSameJson(before, after)) return [];
      return this.part([before, after], field === "members" ? { ...place, path, member: key } : { path });
    });
  }

  /** What a reference merely inherits is listed once, where the attribute is defined. */
  #use(name: string, [before, after]: Pair<Json | undefined>, place: Place): Found[] {
    if (!isJsonObject(before) || !isJsonObject(after)) return this.part([before, after], place);
    if (isSameJson(before, after)) return [];
    const sides = [carried(this.documents[0], name, before), carried(this.documents[1], name, after)] as const;
    const inherited = this.inAttributes.get(name);
    return this.part(sides, place).filter((found) => !inherited?.has(gist(found, place.path.length)));
  }
}

/** Every change, by kind and name. It judges nothing. */
export function changesBetween(baseline: NormalizedDocument, current: NormalizedDocument): StructuralChange[] {
  const walk = new Walk([baseline, current]);
  const changes: StructuralChange[] = [];
  for (const kind of KINDS) {
    const sides: Pair<Keyed<Definition>> = [baseline.definitions[kind], current.definitions[kind]];
    for (const key of keysOf(sides)) {
      const [before, after] = [getOwn(sides[0], key), getOwn(sides[1], key)];
      // As text too, because a baseline from the cache has null for a number that is not finite.
      if (isSameJson(before, after) || (before && after && stringifyJson(before) === stringifyJson(after))) continue;
      // A dependency's attribute comes and goes with the references to it.
      if (!(before && after) && getOwn((after ? current : baseline).provenance[kind], key)?.borrowed) continue;
      const found = walk.part([before, after], { path: [kind, key] });
      if (kind === "attribute") walk.inAttributes.set(key, new Set(found.map((change) => gist(change, 2))));
      const subject = { kind, name: (after ?? before)?.name ?? key };
      for (const change of found) changes.push({ id: changes.length, subject, ...change });
    }
  }
  return withLeaders(changes, current);
}

function withLeaders(changes: StructuralChange[], { provenance }: NormalizedDocument): StructuralChange[] {
  const parentOf = ({ path: [kind, key] }: StructuralChange) => getOwn(provenance[kind], key)?.extends;
  if (!changes.some(parentOf)) return changes;
  const keyOf = (change: StructuralChange, key?: string): string => `${change.path[0]} ${key} ${gist(change, 2)}`;
  const inParts = changes.filter(({ path, field }) => path[0] !== "attribute" && (field || path.length > 2));
  const byGist = new Map(inParts.map((change) => [keyOf(change, change.path[1]), change]));
  const leaderOf = (change: StructuralChange, seen: readonly StructuralChange[] = []): StructuralChange => {
    const leader = parentOf(change) === undefined ? undefined : byGist.get(keyOf(change, parentOf(change)));
    return leader && !seen.includes(leader) ? leaderOf(leader, [...seen, change]) : change;
  };
  return changes.map((change) => {
    const leader = leaderOf(change);
    return leader === change ? change : { ...change, follows: leader.id };
  });
}

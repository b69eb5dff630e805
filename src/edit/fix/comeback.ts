// An entry of the baseline on its way back into a list.
import type { Origin } from "../../definition/model.js";
import { normalizedDocument } from "../../document/normalized.js";
import { type Definition, KINDS } from "../../document/normalized-types.js";
import { getOwn, isJsonArray, type Json, type JsonObject, valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import type { Home } from "../lists.js";
import { Refusal } from "../refusal.js";
import { isOwn, type Place } from "../site.js";
import { editedItem, type Item, itemCopy } from "../yaml/item-source.js";
import type { Operation } from "../yaml/operation.js";

/** What comes back: the list for it, the place where it was, and the keys to set on it. */
export type Comeback = Home & { readonly origin?: Origin; readonly item: Item; readonly keys?: JsonObject };

const NAMING_KEYS = ["key", "id", "ref", "name", "type"];

const namesIn = (list: Json | undefined): unknown[] =>
  (isJsonArray(list) ? list : []).map((item) =>
    NAMING_KEYS.map((key) => valueAtPath(item, [key])).find((name) => typeof name === "string"),
  );

/** After the last entry that came before it in the baseline, or else before the first that came after it. */
function oldIndex(list: Json | undefined, origin?: Origin): number {
  const names = namesIn(list);
  const old = origin ? namesIn(valueAtPath(origin.file.value, origin.path.slice(0, -1))) : [];
  const earlier = new Set(old.slice(0, Number(origin?.path.at(-1))));
  const index = names.findLastIndex((name) => earlier.has(name));
  const next = names.findIndex((name) => old.includes(name));
  return index >= 0 ? index + 1 : next >= 0 ? next : names.length;
}

export function missing({ name, member, attribute }: Place): never {
  throw new Refusal(`The baseline's own files do not have \`${member ?? attribute ?? name}\`.`);
}

export const copyOf = (baseline: Registry, origin: Origin) =>
  isOwn(baseline, origin) ? itemCopy(origin.file.source, origin.path) : undefined;

export function definitionIn(baseline: Registry, place: Place): Definition {
  const kind = KINDS.find((it) => it === place.kind);
  return (kind && getOwn(normalizedDocument(baseline).definitions[kind], place.name)) ?? missing(place);
}

export function putBack(drafts: Drafts, { site, origin, item, keys }: Comeback, more: JsonObject): Drafts {
  const { value, style } = drafts.get(site.file);
  const index = oldIndex(valueAtPath(value, site.path), origin);
  const settings = Object.entries({ ...keys, ...more }).map(
    ([key, setting = null]): Operation => ({ op: "set", path: [0, key], value: setting, after: "stability" }),
  );
  return drafts.apply(site.file, [{ op: "add", path: site.path, index, ...editedItem(item, settings, style) }]);
}

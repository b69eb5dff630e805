// Writes the new definition beside the old, and deprecates the old.
import { isJsonObject, type JsonObject, valueAtPath } from "../../json/value.js";
import type { Drafts } from "../drafts.js";
import { pathOf } from "../file-edit.js";
import { catalogueIn, type Home, prefixAt } from "../lists.js";
import { current } from "../site.js";
import { editedItem, itemCopy } from "../yaml/item-source.js";
import type { Operation } from "../yaml/operation.js";
import type { Renamed } from "./subject.js";

/** The id that the new signal's group has. */
export function newGroupId({ kind, name, group }: Renamed, to: string): string {
  if (kind === "attribute_group") return to;
  return kind === "span" && group?.id === name ? to : `${kind}.${to}`;
}

/** The keys that hold the name, with their new values. */
function namingKeys(old: Renamed, written: JsonObject, to: string): JsonObject {
  const { kind, name, origin } = old;
  // A member whose value is its id is sent under that name; any other keeps its value.
  if (kind === "member") return written.value === name ? { id: to, value: to } : { id: to };
  if (kind === "attribute") return origin.path[0] === "groups" ? { id: to } : { key: to };
  if (origin.path[0] !== "groups") {
    return { ["id" in written ? "id" : kind === "metric" || kind === "event" ? "name" : "type"]: to };
  }
  const id = newGroupId(old, to);
  return kind === "metric"
    ? { id, metric_name: to }
    : kind === "event" || kind === "entity"
      ? { id, name: to }
      : { id };
}

/** A copy of a signal refers to the attributes that the original defines in place. */
function asReferences({ attributes }: JsonObject, prefix: string): Operation[] {
  return (Array.isArray(attributes) ? attributes : []).flatMap((attribute, index): Operation[] => {
    if (!isJsonObject(attribute) || attribute.id === undefined) return [];
    return [{ op: "set", path: [0, "attributes", index], value: { ref: `${prefix}${attribute.id}` } }];
  });
}

/** With `isApart`, an attribute goes to a group of its own, so that no signal gains it. */
export function defineAnew(drafts: Drafts, old: Renamed, to: string, isApart: boolean): Drafts {
  const { origin } = old;
  const file = pathOf(origin.file);
  const { path } = current(drafts, file, origin.path);
  const beside: Home = { drafts, site: { file, path: path.slice(0, -1) } };
  const prefix = prefixAt(drafts, { file, path });
  const isMoved = old.kind === "attribute" && (isApart || !to.startsWith(prefix));
  const namespace = to.split(".")[0];
  const apart = (id: string): Home => catalogueIn(drafts, file, id, { brief: `The attributes of \`${namespace}\`.` });
  const home = isMoved ? apart(`registry.${to}`) : beside;

  // The registry's value has aliases and merge keys filled in, where the lines cannot be copied.
  const item = itemCopy(origin.file.source, origin.path, { withLead: false }) ?? {
    value: valueAtPath(origin.file.value, origin.path) ?? null,
  };
  const written = isJsonObject(item.value) ? item.value : {};
  const keys = namingKeys(old, written, old.kind === "attribute" && !isMoved ? to.slice(prefix.length) : to);
  const naming = Object.entries(keys).map(([key, value = null]): Operation => ({ op: "set", path: [0, key], value }));
  const copy = editedItem(
    item,
    [...naming, ...(old.group ? asReferences(written, prefix) : [])],
    drafts.get(file).style,
  );
  return home.drafts.apply(file, [
    { op: "set", path: [...path, "deprecated"], value: { reason: "renamed", renamed_to: to }, after: "stability" },
    { op: "add", path: home.site.path, index: isMoved ? undefined : Number(path.at(-1)) + 1, ...copy },
  ]);
}

// The definition that a word in a file defines or refers to.
import { pathOf } from "../../edit/file-edit.js";
import { isJsonArray, type Json, type JsonPath, valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { candidatesFor, catalogueOf, lookUp, type Named } from "./catalogue.js";
import { roleAt } from "./roles.js";
import type { Word } from "./words.js";

export type Meaning = { readonly named: Named; readonly isDefinition: boolean };

/** A file's path, and the value of its present text. */
export type Written = { readonly file: string; readonly value: Json };

/** The text may have changed since it last resolved, so an entry must also still have its name. */
function definedAt(registry: Registry, file: string, entry: JsonPath, key: string, text: Json | undefined) {
  const isHere = ({ origin }: Named): boolean =>
    origin.path.length === entry.length &&
    origin.path.every((step, depth) => step === entry[depth]) &&
    valueAtPath(origin.file.value, [...entry, key])?.toString() === text &&
    pathOf(origin.file) === file;
  return catalogueOf(registry).find((named) => !named.attribute?.embedded && isHere(named));
}

/** The ids of the members of the enum whose `renamed_to` is at `path`. */
export function siblingIds(value: Json, path: JsonPath): (Json | undefined)[] {
  const members = valueAtPath(value, path.slice(0, -3));
  return isJsonArray(members) ? members.map((member) => valueAtPath(member, ["id"])) : [];
}

function isNamingKey([list, ...rest]: JsonPath): boolean {
  const key = String(rest.at(-1));
  if (key === "type") return rest.length === 2 && (list === "spans" || list === "entities");
  return ["id", "key", "name", "metric_name"].includes(key);
}

export function meaningOf(registry: Registry, { file, value }: Written, word: Word): Meaning | undefined {
  const { path, text, isKey } = word;
  if (isKey) return undefined;
  const role = roleAt(value, path);
  let named: Named | undefined;
  if (role?.kind === "member") {
    named = definedAt(registry, file, [...path.slice(0, -3), siblingIds(value, path).indexOf(text)], "id", text);
  } else if (role) named = lookUp(candidatesFor(registry, role), role, text);
  else if (isNamingKey(path)) named = definedAt(registry, file, path.slice(0, -1), String(path.at(-1)), text);
  return named && { named, isDefinition: !role };
}

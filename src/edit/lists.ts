// The lists of a definition file that can take a new entry.
import { isJsonArray, type JsonObject, valueAtPath } from "../json/value.js";
import type { Drafts } from "./drafts.js";
import type { Site } from "./site.js";
import type { Draft } from "./yaml/draft.js";

export type Dialect = 1 | 2;

/** The drafts, with the file or group that had to be made for the site. */
export type Home = { readonly drafts: Drafts; readonly site: Site };

export function dialectOf({ value }: Draft): Dialect {
  const isV2 =
    valueAtPath(value, ["file_format"]) === "definition/2" || String(valueAtPath(value, ["version"])) === "2";
  return isV2 ? 2 : 1;
}

/** The list of a file for attributes that belong to no signal: its own `attributes`, or those of a group made for it. */
export function catalogueIn(drafts: Drafts, file: string, id: string, prose: JsonObject): Home {
  const draft = drafts.get(file);
  if (dialectOf(draft) === 2) return { drafts, site: { file, path: ["attributes"] } };
  const groups = valueAtPath(draft.value, ["groups"]);
  const ids = isJsonArray(groups) ? groups.map((group) => valueAtPath(group, ["id"])) : [];
  if (ids.includes(id)) return { drafts, site: { file, path: ["groups", ids.indexOf(id), "attributes"] } };
  const value = { id, type: "attribute_group", ...prose };
  return catalogueIn(drafts.apply(file, [{ op: "add", path: ["groups"], value }]), file, id, prose);
}

export const prefixAt = (drafts: Drafts, { file, path: list }: Site): string => {
  const prefix = list[0] === "groups" && valueAtPath(drafts.get(file).value, [...list.slice(0, 2), "prefix"]);
  return prefix ? `${prefix}.` : "";
};

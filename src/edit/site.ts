// Finds the mapping in the files that an edit is about.
import path from "node:path";
import type { GroupDefinition, Origin } from "../definition/model.js";
import { namesOf } from "../document/normalized-names.js";
import { KINDS } from "../document/normalized-types.js";
import { findGroup } from "../document/subject-index.js";
import type { Location, Subject } from "../findings/finding.js";
import { getOwn, isJsonArray, isJsonObject, type JsonPath, valueAtPath } from "../json/value.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import type { Drafts } from "./drafts.js";
import { pathOf } from "./file-edit.js";
import { Refusal } from "./refusal.js";
import { nextLineStart } from "./yaml/lines.js";

/** A definition by its kind and name, one of its enum members, or its reference to an attribute. */
export type Place = {
  readonly kind: string;
  readonly name: string;
  readonly member?: string;
  readonly attribute?: string;
};

/** A value in a file as the drafts have it now. */
export type Site = { readonly file: string; readonly path: JsonPath };

export function current(drafts: Drafts, file: string, original: JsonPath): Site {
  const moved = drafts.get(file).follow(original);
  if (!moved) throw new Refusal("Another fix removes what this one would edit.");
  return { file, path: moved };
}

/** The innermost value at a location in the unedited file, and whether the location is on its key. */
export function valueAt(drafts: Drafts, location: Location | undefined): Site & { readonly isKey: boolean } {
  const file = path.resolve(location?.file ?? "");
  if (!location || location.baseline || !drafts.has(file)) {
    throw new Refusal("The finding does not point at a line of the registry's own files.");
  }
  const { tree } = drafts.original(file);
  let offset = 0;
  for (let line = 1; line < location.line; line++) offset = nextLineStart(tree.text, offset);
  offset += location.column - 1;
  const found = tree.pathAt(offset);
  return { file, path: found, isKey: tree.entry(found)?.key?.start === offset };
}

/** The nearest mapping around a location that is an item of a list, or else the top of the file. */
export function entryAt(drafts: Drafts, location: Location | undefined): Site {
  const { file, path: steps } = valueAt(drafts, location);
  const { value } = drafts.original(file);
  const isEntry = (step: string | number, index: number): boolean =>
    typeof step === "number" && isJsonObject(valueAtPath(value, steps.slice(0, index + 1)));
  return current(drafts, file, steps.slice(0, steps.findLastIndex(isEntry) + 1));
}

export const attributeNamed = (registry: Registry, name: string): Attribute | undefined =>
  getOwn(namesOf(registry).attributes, name);

/** By the name that the gate's rules use, or else by one that Weaver's documents use. */
export function groupNamed(registry: Registry, { kind, name }: Place): Group | undefined {
  const known = KINDS.find((it) => it === kind);
  return (
    (known && getOwn(namesOf(registry).groups[known], name)?.group) ?? findGroup(registry, { kind, name } as Subject)
  );
}

/** The groups as the registry's own files write them. */
export const groupsOf = ({ files }: Registry): GroupDefinition[] => files.flatMap(({ groups }) => groups);

export const isOwn = ({ files }: Registry, { file }: Origin): boolean =>
  files.some(({ source }) => source === file.source);

export function definitionSite(drafts: Drafts, registry: Registry, place: Place): Site {
  const { kind, name } = place;
  const origin = (kind === "attribute" ? attributeNamed(registry, name)?.mentions.at(-1) : groupNamed(registry, place))
    ?.origin;
  if (!origin || !isOwn(registry, origin)) throw new Refusal(`The registry's own files do not define \`${name}\`.`);
  return current(drafts, pathOf(origin.file), origin.path);
}

/** The item whose `key` is `name`, in one of the lists below a site. */
export function itemSite(
  drafts: Drafts,
  { file, path: at }: Site,
  lists: readonly JsonPath[],
  key: string,
  name: string,
): Site | undefined {
  for (const list of lists) {
    const items = valueAtPath(drafts.get(file).value, [...at, ...list]);
    const index = isJsonArray(items) ? items.findIndex((item) => valueAtPath(item, [key]) === name) : -1;
    if (index >= 0) return { file, path: [...at, ...list, index] };
  }
  return undefined;
}

export const MEMBERS = ["type", "members"];
export const REFERENCE_LISTS = [["attributes"], ["identity"], ["description"]];

/** A signal that only inherits the attribute gets a `ref` of its own, so that no other signal changes. */
export function placeSite(drafts: Drafts, registry: Registry, place: Place): { drafts: Drafts; site: Site } {
  const { member, attribute, name } = place;
  const owner = definitionSite(drafts, registry, place);
  if (member !== undefined) {
    const site = itemSite(drafts, owner, [MEMBERS], "id", member);
    if (!site) throw new Refusal(`\`${name}\` has no member \`${member}\`.`);
    return { drafts, site };
  }
  if (attribute === undefined) return { drafts, site: owner };
  const listed = (key: string) => itemSite(drafts, owner, REFERENCE_LISTS, key, attribute);
  const site = listed("ref") ?? listed("id");
  if (site) return { drafts, site };
  const list = String(owner.path[0]).startsWith("entit") ? "description" : "attributes";
  const added = drafts.apply(owner.file, [{ op: "add", path: [...owner.path, list], value: { ref: attribute } }]);
  return placeSite(added, registry, place);
}

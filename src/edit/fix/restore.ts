// Brings a definition, an enum member or a signal's reference back from the baseline.
import { type GroupDefinition, IMPORT_KINDS, inside, type Origin } from "../../definition/model.js";
import { normalizedDocument } from "../../document/normalized.js";
import { type Definition, KINDS } from "../../document/normalized-types.js";
import { getOwn, isJsonArray, type Json, type JsonObject, valueAtPath } from "../../json/value.js";
import type { Group, Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import { dialectOf, type Home, prefixAt } from "../lists.js";
import { Refusal } from "../refusal.js";
import type { Place } from "../site.js";
import { attributeNamed, definitionSite, groupNamed, isOwn, itemSite, MEMBERS, REFERENCE_LISTS } from "../site.js";
import { editedItem, type Item, itemCopy } from "../yaml/item-source.js";
import type { Operation } from "../yaml/operation.js";
import { attributeHome, type Registries, signalHome } from "./home.js";
import { attributeAnew, memberAnew, referenceAnew, signalAnew } from "./written-anew.js";

/** What comes back: the list for it, the place where it was, and the keys to set on it. */
type Return = Home & { readonly origin?: Origin; readonly item: Item; readonly keys?: JsonObject };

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

function missing({ name, member, attribute }: Place): never {
  throw new Refusal(`The baseline's own files do not have \`${member ?? attribute ?? name}\`.`);
}

const copyOf = (baseline: Registry, origin: Origin) =>
  isOwn(baseline, origin) ? itemCopy(origin.file.source, origin.path) : undefined;

function definitionIn(baseline: Registry, place: Place): Definition {
  const kind = KINDS.find((it) => it === place.kind);
  return (kind && getOwn(normalizedDocument(baseline).definitions[kind], place.name)) ?? missing(place);
}

function member(drafts: Drafts, { registry, baseline }: Registries, place: Place): Return | undefined {
  const { type = "", mentions = [] } = attributeNamed(baseline, place.name) ?? {};
  const members = typeof type === "string" ? [] : type.members;
  const index = members.findIndex(({ id }) => id === place.member);
  const [old = missing(place), definition = missing(place)] = [members[index], mentions.at(-1)];
  const owner = definitionSite(drafts, registry, place);
  if (itemSite(drafts, owner, [MEMBERS], "id", old.id)) return undefined;
  const origin = inside(definition.origin, ...MEMBERS, index);
  const site = { ...owner, path: [...owner.path, ...MEMBERS] };
  return { drafts, site, origin, item: copyOf(baseline, origin) ?? { value: memberAnew(old) } };
}

function reference(drafts: Drafts, { registry, baseline }: Registries, place: Place, name: string): Return | undefined {
  const use = getOwn(definitionIn(baseline, place).attributes ?? {}, name) ?? missing(place);
  const owner = definitionSite(drafts, registry, place);
  if (itemSite(drafts, owner, REFERENCE_LISTS, "ref", name)) return undefined;
  const hasRoleLists = String(owner.path[0]).startsWith("entit");
  const list = hasRoleLists ? (use.role === "identifying" ? "identity" : "description") : "attributes";
  const origin = groupNamed(baseline, place)?.attributes.find((it) => it.name === name)?.mentions[0]?.origin;
  const site = { ...owner, path: [...owner.path, list] };
  return { drafts, site, origin, item: { value: referenceAnew(name, use, !hasRoleLists) } };
}

function attribute(drafts: Drafts, registries: Registries, place: Place): Return {
  const { baseline } = registries;
  const old = attributeNamed(baseline, place.name) ?? missing(place);
  const origin = old.mentions.at(-1)?.origin;
  if (!origin || old.ancestor !== baseline.schemaUrl) missing(place);
  const home = attributeHome(drafts, registries, old.name, origin);
  const dialect = dialectOf(home.drafts.get(home.site.file));
  const isCopyable = !old.embedded && !old.prefix && origin.path[0] === home.site.path[0];
  const item = (isCopyable ? copyOf(baseline, origin) : undefined) ?? { value: attributeAnew(old, dialect) };
  return {
    ...home,
    origin,
    item,
    keys: dialect === 1 ? { id: old.name.slice(prefixAt(home.drafts, home.site).length) } : {},
  };
}

/** Whether a group's own lines would still resolve, and define no attribute a second time. */
function standsAlone({ registry, baseline }: Registries, { origin }: Group): boolean {
  const groupsOf = ({ files }: Registry): GroupDefinition[] => files.flatMap(({ groups }) => groups);
  const has = (within: Registry, id: string): boolean => groupsOf(within).some((group) => group.id === id);
  const written = groupsOf(baseline).find((group) => group.origin === origin);
  if (!written || written.attributes.some(({ type }) => type !== undefined)) return false;
  // What a refinement refines is a signal, which comes back too.
  const bases = [written.dialect === 1 ? (written.extends ?? []) : [], written.includes ?? []].flat();
  return bases.every(({ name }) => has(registry, name) || !has(baseline, name));
}

function signal(drafts: Drafts, registries: Registries, place: Place): Return {
  const { baseline } = registries;
  const old = groupNamed(baseline, place) ?? missing(place);
  if (old.via) missing(place);
  const { origin } = old;
  const plural = Object.entries(IMPORT_KINDS).find(([, kind]) => kind === old.type)?.[0] ?? "groups";
  const list = isOwn(baseline, origin) && origin.path[0] !== "groups" ? String(origin.path[0]) : plural;
  const home = signalHome(drafts, registries, origin, list);
  const copy =
    origin.path[0] === home.site.path[0] && standsAlone(registries, old) ? copyOf(baseline, origin) : undefined;
  const dialect = dialectOf(home.drafts.get(home.site.file));
  return { ...home, origin, item: copy ?? { value: signalAnew(old, definitionIn(baseline, place), dialect) } };
}

function returning(drafts: Drafts, registries: Registries, place: Place): Return | undefined {
  if (place.member !== undefined) return member(drafts, registries, place);
  if (place.attribute !== undefined) return reference(drafts, registries, place, place.attribute);
  return (place.kind === "attribute" ? attribute : signal)(drafts, registries, place);
}

/** The baseline's lines are copied where they still fit. `keys` are set on the copy. */
export function restore(drafts: Drafts, registries: Registries, place: Place, keys: JsonObject = {}): Drafts {
  const found = returning(drafts, registries, place);
  if (!found) return drafts;
  const { site, origin, item } = found;
  const list = valueAtPath(found.drafts.get(site.file).value, site.path);
  const index = oldIndex(list, origin);
  const settings = Object.entries({ ...found.keys, ...keys }).map(
    ([key, value = null]): Operation => ({ op: "set", path: [0, key], value, after: "stability" }),
  );
  const { style } = found.drafts.get(site.file);
  return found.drafts.apply(site.file, [{ op: "add", path: site.path, index, ...editedItem(item, settings, style) }]);
}

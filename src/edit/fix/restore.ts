// Brings a definition, an enum member or a signal's reference back from the baseline.
import { IMPORT_KINDS, inside } from "../../definition/model.js";
import type { JsonObject } from "../../json/value.js";
import type { Group, Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import { dialectOf, prefixAt } from "../lists.js";
import { attributeNamed, definitionSite, groupNamed, groupsOf, itemSite, MEMBERS, type Place } from "../site.js";
import { type Comeback, copyOf, definitionIn, missing, putBack } from "./comeback.js";
import { attributeHome, type Registries, signalHome } from "./home.js";
import { references } from "./restore-references.js";
import { attributeAnew, memberAnew, signalAnew } from "./written-anew.js";

function member(drafts: Drafts, { registry, baseline }: Registries, place: Place): Comeback[] {
  const { type = "", mentions = [] } = attributeNamed(baseline, place.name) ?? {};
  const members = typeof type === "string" ? [] : type.members;
  const index = members.findIndex(({ id }) => id === place.member);
  const [old = missing(place), definition = missing(place)] = [members[index], mentions.at(-1)];
  const owner = definitionSite(drafts, registry, place);
  if (itemSite(drafts, owner, [MEMBERS], "id", old.id)) return [];
  const origin = inside(definition.origin, ...MEMBERS, index);
  const site = { ...owner, path: [...owner.path, ...MEMBERS] };
  return [{ drafts, site, origin, item: copyOf(baseline, origin) ?? { value: memberAnew(old) } }];
}

function attribute(drafts: Drafts, registries: Registries, place: Place): Comeback {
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
  const has = (within: Registry, id: string): boolean => groupsOf(within).some((group) => group.id === id);
  const written = groupsOf(baseline).find((group) => group.origin === origin);
  if (!written || written.attributes.some(({ type }) => type !== undefined)) return false;
  // What a refinement refines is a signal, which comes back too.
  const bases = [written.dialect === 1 ? (written.extends ?? []) : [], written.includes ?? []].flat();
  return bases.every(({ name }) => has(registry, name) || !has(baseline, name));
}

function signal(drafts: Drafts, registries: Registries, place: Place): Comeback {
  const { baseline } = registries;
  const old = groupNamed(baseline, place) ?? missing(place);
  if (old.via) missing(place);
  const { origin } = old;
  const plural = Object.entries(IMPORT_KINDS).find(([, kind]) => kind === old.type)?.[0] ?? "groups";
  const lines = standsAlone(registries, old) ? copyOf(baseline, origin) : undefined;
  const home = signalHome(
    drafts,
    registries,
    origin,
    lines && origin.path[0] !== "groups" ? String(origin.path[0]) : plural,
  );
  const copy = origin.path[0] === home.site.path[0] ? lines : undefined;
  const dialect = dialectOf(home.drafts.get(home.site.file));
  return { ...home, origin, item: copy ?? { value: signalAnew(old, definitionIn(baseline, place), dialect) } };
}

function comebacks(drafts: Drafts, registries: Registries, place: Place): Comeback[] {
  if (place.member !== undefined) return member(drafts, registries, place);
  if (place.attribute !== undefined) return references(drafts, registries, place, place.attribute);
  return [(place.kind === "attribute" ? attribute : signal)(drafts, registries, place)];
}

/** The baseline's lines are copied where they still fit. `keys` are set on the copy. */
export function restore(drafts: Drafts, registries: Registries, place: Place, keys: JsonObject = {}): Drafts {
  const found = comebacks(drafts, registries, place);
  return found.reduce((result, comeback) => putBack(result, comeback, keys), found[0]?.drafts ?? drafts);
}

// Brings a definition, an enum member or a signal's reference back from the baseline.
import { type GroupDefinition, IMPORT_KINDS, inside } from "../../definition/model.js";
import type { JsonObject } from "../../json/value.js";
import type { Drafts } from "../drafts.js";
import { dialectOf, prefixAt } from "../lists.js";
import { attributeNamed, definitionSite, groupNamed, groupsOf, itemSite, MEMBERS, type Place } from "../site.js";
import { type Comeback, copyOf, definitionIn, missing, putBack } from "./comeback.js";
import { attributeHome, type Registries, signalHome } from "./home.js";
import { addedMember, references } from "./restore-references.js";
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

/**
 * The drafts with the attribute groups that the lines of `written` inherit from, where those are gone too. Nothing if
 * the lines cannot be used, since they would not resolve or would define an attribute a second time.
 */
function withBases(drafts: Drafts, registries: Registries, written?: GroupDefinition): Drafts | undefined {
  const { registry, baseline } = registries;
  if (!written || written.attributes.some(({ type }) => type !== undefined)) return undefined;
  let result: Drafts | undefined = drafts;
  for (const { name } of [written.extends ?? [], written.includes ?? []].flat()) {
    const base = groupsOf(baseline).find(({ id }) => id === name);
    // A signal, or a public group, comes back for its own sake.
    const isHelper = base?.type === "attribute_group" && base.visibility !== "public";
    if (isHelper && !groupsOf(registry).some(({ id }) => id === name)) result &&= withGroup(result, registries, base);
  }
  return result;
}

function withGroup(drafts: Drafts, registries: Registries, group: GroupDefinition): Drafts | undefined {
  const { origin } = group;
  const [item, prepared] = [copyOf(registries.baseline, origin), withBases(drafts, registries, group)];
  const home = prepared && signalHome(prepared, registries, origin, "attribute_groups");
  if (!item || !home || home.site.path[0] !== origin.path[0]) return undefined;
  const isBack = itemSite(home.drafts, home.site, [[]], "id", group.id);
  return isBack ? home.drafts : putBack(home.drafts, { ...home, origin, item }, {});
}

function signal(drafts: Drafts, registries: Registries, place: Place): Comeback {
  const { baseline } = registries;
  const old = groupNamed(baseline, place) ?? missing(place);
  if (old.via) missing(place);
  const { origin } = old;
  const plural = Object.entries(IMPORT_KINDS).find(([, kind]) => kind === old.type)?.[0] ?? "groups";
  const item = copyOf(baseline, origin);
  const written = groupsOf(baseline).find((group) => group.origin === origin);
  const prepared = item && withBases(drafts, registries, written);
  const asWritten = prepared && signalHome(prepared, registries, origin, String(origin.path[0]));
  if (item && asWritten && dialectOf(asWritten.drafts.get(asWritten.site.file)) === written?.dialect) {
    return { ...asWritten, origin, item };
  }
  const home = signalHome(drafts, registries, origin, plural);
  const dialect = dialectOf(home.drafts.get(home.site.file));
  return { ...home, origin, item: { value: signalAnew(baseline, old, definitionIn(baseline, place), dialect) } };
}

function comebacks(drafts: Drafts, registries: Registries, place: Place): Comeback[] {
  if (place.member !== undefined && place.attribute !== undefined) {
    return addedMember(drafts, registries, place, place.attribute);
  }
  if (place.member !== undefined) return member(drafts, registries, place);
  if (place.attribute !== undefined) return references(drafts, registries, place, place.attribute);
  return [(place.kind === "attribute" ? attribute : signal)(drafts, registries, place)];
}

/** The baseline's lines are copied where they still fit. `keys` are set on the copy. */
export function restore(drafts: Drafts, registries: Registries, place: Place, keys: JsonObject = {}): Drafts {
  const found = comebacks(drafts, registries, place);
  return found.reduce((result, comeback) => putBack(result, comeback, keys), found[0]?.drafts ?? drafts);
}

// Gives a signal back an attribute that it had in the baseline, or a member that it added to one.
import { inside } from "../../definition/model.js";
import { getOwn } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import { pathOf } from "../file-edit.js";
import {
  attributeNamed,
  current,
  definitionSite,
  groupNamed,
  groupsOf,
  itemSite,
  MEMBERS,
  type Place,
  REFERENCE_LISTS,
} from "../site.js";
import { type Comeback, copyOf, definitionIn, missing } from "./comeback.js";
import type { Registries } from "./home.js";
import { addedMembers, memberAnew, referenceAnew } from "./written-anew.js";

/** Each `ref` goes back to the group that held it, which others may share. Nothing if that would not reach the signal. */
function asWritten(
  drafts: Drafts,
  { registry, baseline }: Registries,
  place: Place,
  name: string,
): Comeback[] | undefined {
  const { mentions = [] } = groupNamed(baseline, place)?.attributes.find((it) => it.name === name) ?? {};
  const written = groupsOf(baseline).flatMap((group) =>
    group.attributes
      .filter(({ origin, type }) => !type && mentions.some((it) => it.origin === origin))
      .map(({ origin }) => ({ group, origin })),
  );
  // Without a `ref`, the signal had it from its definition, which is restored in its old place.
  if (written.length === 0) return baseline.published || attributeNamed(registry, name) ? undefined : [];
  const lacking: Comeback[] = [];
  for (const { group, origin } of written) {
    const holder = groupsOf(registry).find(({ id, dialect }) => id === group.id && dialect === group.dialect);
    const item = copyOf(baseline, origin);
    if (!holder || !item) return undefined;
    const site = current(drafts, pathOf(holder.origin.file), [...holder.origin.path, String(origin.path.at(-2))]);
    if (!holder.attributes.some((it) => it.name === name)) lacking.push({ drafts, site, origin, item });
  }
  return lacking.length === 0 ? undefined : lacking.filter(({ site }) => !itemSite(drafts, site, [[]], "ref", name));
}

function anew(drafts: Drafts, { registry, baseline }: Registries, place: Place, name: string): Comeback[] {
  const use = getOwn(definitionIn(baseline, place).attributes ?? {}, name) ?? missing(place);
  const owner = definitionSite(drafts, registry, place);
  if (itemSite(drafts, owner, REFERENCE_LISTS, "ref", name)) return [];
  const added = addedMembers(baseline, groupNamed(baseline, place) ?? missing(place), name);
  const hasRoleLists = String(owner.path[0]).startsWith("entit");
  const list = hasRoleLists ? (use.role === "identifying" ? "identity" : "description") : "attributes";
  return [
    {
      drafts,
      site: { ...owner, path: [...owner.path, list] },
      item: { value: referenceAnew(name, use, !hasRoleLists, added) },
    },
  ];
}

export function references(drafts: Drafts, registries: Registries, place: Place, name: string): Comeback[] {
  return asWritten(drafts, registries, place, name) ?? anew(drafts, registries, place, name);
}

/** The member goes back to the `ref` that added it, or else to the one nearest to the signal. */
export function addedMember(
  drafts: Drafts,
  { registry, baseline }: Registries,
  place: Place,
  name: string,
): Comeback[] {
  const isIt = ({ id }: { id: string }): boolean => id === place.member;
  const mentionsIn = (owner: Registry) =>
    groupNamed(owner, place)?.attributes.find((it) => it.name === name)?.mentions ?? [];
  const old = addedMembers(baseline, groupNamed(baseline, place) ?? missing(place), name).find(isIt) ?? missing(place);
  const adding = mentionsIn(baseline).findLast(({ members }) => members?.some(isIt));
  const origin = adding && inside(adding.origin, ...MEMBERS, adding.members?.findIndex(isIt) ?? 0);
  const holder = groupsOf(baseline).find(({ attributes }) => attributes.some((it) => it.origin === adding?.origin));
  const refs = groupsOf(registry).flatMap(({ id, attributes }) =>
    attributes
      .filter((entry) => !entry.type && mentionsIn(registry).some((it) => it.origin === entry.origin))
      .map((entry) => ({ id, at: entry.origin })),
  );
  const { at } =
    refs.find(({ id }) => id === holder?.id) ??
    refs.find(({ at }) => at === mentionsIn(registry)[0]?.origin) ??
    missing(place);
  const ref = current(drafts, pathOf(at.file), at.path);
  if (itemSite(drafts, ref, [MEMBERS], "id", old.id)) return [];
  const item = (origin && copyOf(baseline, origin)) ?? { value: memberAnew(old) };
  return [{ drafts, site: { ...ref, path: [...ref.path, ...MEMBERS] }, origin, item }];
}

// The places that name a definition, in sets that can only move together.
import { type EntityAssociation, inside, type Origin } from "../../definition/model.js";
import { type NamedGroup, namesOf } from "../../document/normalized-names.js";
import { valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { groupsOf, isOwn } from "../site.js";
import { newGroupId } from "./definitions.js";
import { definitionsOf, type Renamed, type Renaming } from "./subject.js";

export type References = {
  /** The values to set. */
  readonly places: readonly { readonly origin: Origin; readonly value: string }[];
  /** The definitions that change when these move. */
  readonly users: readonly { readonly kind: string; readonly name: string }[];
  /** Why they stay, whatever the gate would say. */
  readonly pinned?: string;
};

const signalsOf = (registry: Registry): NamedGroup[] =>
  Object.values(namesOf(registry).groups).flatMap((named) => Object.values(named));

function pinOf(users: readonly NamedGroup[], name: string): string | undefined {
  if (users.length > 0 && users.every(({ group }) => group.deprecated)) return `\`${users[0]?.name}\` is deprecated.`;
  const naming = users.find(
    ({ group }) =>
      group.anyOf?.flat(2).includes(name) || group.span_name?.templates?.some((it) => it.attributes.includes(name)),
  );
  return naming && `\`${naming.name}\` also names it in a constraint or a span name template.`;
}

/** A `ref` that overrides an inherited one has to move with it, or the signal would carry both names. */
function attributeReferences(registry: Registry, old: Renamed, to: string): References[] {
  const entries = groupsOf(registry).flatMap(({ attributes }) =>
    attributes.filter(({ name, type }) => name === old.name && !type),
  );
  const written = new Map(entries.map((entry) => [entry.origin, entry]));
  let sets = entries.map(({ origin }) => new Set([origin]));
  const defining = new Set<Origin>();
  const carriers = [...registry.groups, ...registry.internalGroups].flatMap((group) => {
    const attribute = group.attributes.find(({ name }) => name === old.name);
    return attribute
      ? [{ group, origins: attribute.mentions.map(({ origin }) => origin).filter((it) => written.has(it)) }]
      : [];
  });
  for (const { group, origins } of carriers) {
    const [joined, others] = [true, false].map((is) => sets.filter((set) => origins.some((it) => set.has(it)) === is));
    if (origins.length > 0) sets = [...(others ?? []), new Set(joined?.flatMap((set) => [...set]))];
    if (inheritsDefinition(registry, group.id, old.origin)) for (const origin of origins) defining.add(origin);
  }
  const signals = signalsOf(registry);
  return sets.map((set) => {
    const origins = [...set];
    const users = signals.filter(({ group }) =>
      carriers.some((it) => it.group === group && it.origins.some((at) => set.has(at))),
    );
    const pinned = origins.some((it) => defining.has(it))
      ? "It overrides the definition, which its group inherits."
      : origins.some((it) => written.get(it)?.prefix)
        ? "It gives the attribute a second name through `prefix`."
        : pinOf(users, old.name);
    return { places: origins.map((origin) => ({ origin: inside(origin, "ref"), value: to })), users, pinned };
  });
}

/** Whether a group has the attribute from the group that defines it, rather than through a `ref`. */
function inheritsDefinition(registry: Registry, id: string, definition: Origin): boolean {
  const group = groupsOf(registry).find((it) => it.id === id);
  if (!group || group.attributes.some(({ origin }) => origin === definition)) return group !== undefined;
  const bases = [group.extends ?? [], group.includes ?? []].flat();
  return bases.some(({ name }) => name !== id && inheritsDefinition(registry, name, definition));
}

function associationsNaming(list: readonly EntityAssociation[], name: string, at: Origin): Origin[] {
  return list.flatMap((association, index) => {
    if (typeof association === "string") return association === name ? [inside(at, index)] : [];
    const [key, inner] = "one_of" in association ? ["one_of", association.one_of] : ["all_of", association.all_of];
    return associationsNaming(inner, name, inside(at, index, key));
  });
}

function signalReferences(registry: Registry, old: Renamed, to: string): References[] {
  const signals = signalsOf(registry);
  const id = newGroupId(old, to);
  return groupsOf(registry).flatMap((group) => {
    const { origin, extends: parent, includes = [], events = [], entity_associations: associations = [] } = group;
    const named = [
      ...(old.kind === "entity"
        ? associationsNaming(associations, old.name, inside(origin, "entity_associations"))
        : []),
      ...events.flatMap((name, index) =>
        old.kind === "event" && name === old.name ? [inside(origin, "events", index)] : [],
      ),
    ].map((at) => ({ origin: at, value: to }));
    const inheriting = [parent ?? [], includes].flat().filter(({ name }) => name === old.group?.id);
    // A refinement's `ref` is the signal's name; `extends` and `ref_group` hold the group's id.
    const places = [
      ...named,
      ...inheriting.map((use) => ({ origin: use.origin, value: use.origin.path.at(-1) === "ref" ? to : id })),
    ];
    const users = signals.filter((it) => it.group.origin === origin);
    return places.map((place) => ({ places: [place], users, pinned: pinOf(users, old.name) }));
  });
}

/** What was renamed to the old name earlier now leads straight to the new one. */
function successions(registry: Registry, old: Renamed, { to, memberOf }: Renaming): References[] {
  const list = valueAtPath(old.origin.file.value, old.origin.path.slice(0, -1));
  const members = (Array.isArray(list) ? list : []).map((_, index) => ({
    ...old.origin,
    path: old.origin.path.with(-1, index),
  }));
  const others = memberOf === undefined ? definitionsOf(registry).filter(({ kind }) => kind === old.kind) : [];
  const holders =
    memberOf === undefined ? others : members.map((origin) => ({ kind: "attribute", name: memberOf, origin }));
  return holders.flatMap(({ kind, name, origin: holder }) => {
    const origin = inside(holder, "deprecated", "renamed_to");
    const isEarlier = isOwn(registry, origin) && valueAtPath(origin.file.value, origin.path) === old.name;
    return isEarlier ? [{ places: [{ origin, value: to }], users: [{ kind, name }] }] : [];
  });
}

export function referencesTo(registry: Registry, old: Renamed, renaming: Renaming): References[] {
  const find = old.kind === "attribute" ? attributeReferences : signalReferences;
  return [...(old.kind === "member" ? [] : find(registry, old, renaming.to)), ...successions(registry, old, renaming)];
}

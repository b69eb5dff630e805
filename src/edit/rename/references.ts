// The places that name a definition, in sets that can only move together.
import { type EntityAssociation, IMPORT_KINDS, inside, type Origin } from "../../definition/model.js";
import { valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { groupsOf, isOwn } from "../site.js";
import { attributeReferences } from "./attribute-references.js";
import { newGroupId } from "./definitions.js";
import { componentAsUser, pinOf, type References, signalsOf, writtenComponent } from "./reference-set.js";
import { definitionsOf, type Renamed, type Renaming } from "./subject.js";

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

/** The signals that the component emits, the entities of its resource, and a fixed value that is a renamed member. */
function componentReferences(registry: Registry, old: Renamed, { to, memberOf }: Renaming): References[] {
  const component = writtenComponent(registry);
  if (!component) return [];
  const { resource, scope, emits = [] } = component;
  const names = old.kind === "entity" ? resource.entities : emits.filter(({ kind }) => IMPORT_KINDS[kind] === old.kind);
  const sentAs = valueAtPath(old.origin.file.value, [...old.origin.path, "value"]) ?? old.name;
  const values = [resource, scope].flatMap(({ group, values }) =>
    group.attributes.filter(({ name }) => name === memberOf && values.get(name) === old.name && sentAs === old.name),
  );
  return [
    ...names.filter(({ name }) => name === old.name).map(({ origin }) => origin),
    ...values.map(({ origin }) => inside(origin, "value")),
  ].map((origin) => ({ places: [{ origin, value: to }], users: componentAsUser(registry) }));
}

export function referencesTo(registry: Registry, old: Renamed, renaming: Renaming): References[] {
  const find = old.kind === "attribute" ? attributeReferences : signalReferences;
  return [
    ...(old.kind === "member" ? [] : find(registry, old, renaming.to)),
    ...componentReferences(registry, old, renaming),
    ...successions(registry, old, renaming),
  ];
}

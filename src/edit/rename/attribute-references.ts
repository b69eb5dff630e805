// The places that name an attribute: a `ref`, a span's name template, and a list that narrows what a group inherits.
import { type GroupDefinition, inside, type Origin } from "../../definition/model.js";
import { valueAtPath } from "../../json/value.js";
import type { Attribute, Registry } from "../../resolve/model.js";
import { groupsOf } from "../site.js";
import {
  componentAsUser,
  pinOf,
  type References,
  type Replacement,
  signalsOf,
  type User,
  writtenComponent,
} from "./reference-set.js";
import type { Renamed } from "./subject.js";

/** Places that one group, or the component's resource or scope, needs to agree. */
type Bond = { readonly places: readonly Replacement[]; readonly users: readonly User[]; readonly pinned?: string };

/** Whether a group has the attribute from the group that defines it, rather than through a `ref`. */
function inheritsDefinition(registry: Registry, id: string, definition: Origin): boolean {
  const group = groupsOf(registry).find((it) => it.id === id);
  if (!group || group.attributes.some(({ origin }) => origin === definition)) return group !== undefined;
  const bases = [group.extends ?? [], group.includes ?? []].flat();
  return bases.some(({ name }) => name !== id && inheritsDefinition(registry, name, definition));
}

function inTemplates({ origin, dialect, span_name }: GroupDefinition, from: string, to: string): Replacement[] {
  return (span_name?.templates ?? []).flatMap(({ pattern, attributes }, index) => {
    if (!attributes.includes(from)) return [];
    const item = inside(origin, dialect === 2 ? "name" : "span_name", "templates", index);
    const isText = typeof valueAtPath(item.file.value, item.path) === "string";
    return [{ origin: isText ? item : inside(item, "pattern"), value: pattern.split(`{${from}}`).join(`{${to}}`) }];
  });
}

function inNarrowing({ narrowing }: GroupDefinition, from: string, to: string): Replacement[] {
  const listed = [...(narrowing?.kept ?? []), ...(narrowing?.dropped ?? [])];
  return listed.filter(({ name }) => name === from).map(({ origin }) => ({ origin, value: to }));
}

/** Bonds that share a place become one. */
function joined(bonds: readonly Bond[]): Bond[][] {
  let sets: Bond[][] = [];
  for (const bond of bonds.filter(({ places }) => places.length > 0)) {
    const touches = (set: Bond[]) => set.some(({ places }) => places.some((it) => bond.places.includes(it)));
    sets = [...sets.filter((set) => !touches(set)), [...sets.filter(touches).flat(), bond]];
  }
  return sets;
}

/** A `ref` that overrides an inherited one has to move with it, or the signal would carry both names. */
export function attributeReferences(registry: Registry, old: Renamed, to: string): References[] {
  const written = writtenComponent(registry);
  const holders = [...groupsOf(registry), ...(written ? [written.resource.group, written.scope.group] : [])];
  const entries = holders.flatMap(({ attributes }) => attributes.filter((it) => it.name === old.name && !it.type));
  const refs = new Map(entries.map(({ origin }) => [origin, { origin: inside(origin, "ref"), value: to }]));
  const refsBehind = (attributes: readonly Attribute[] = []): Replacement[] =>
    attributes
      .filter(({ name }) => name === old.name)
      .flatMap(({ mentions }) => mentions.flatMap(({ origin }) => refs.get(origin) ?? []));
  const resolved = [...registry.groups, ...registry.internalGroups];
  const signals = signalsOf(registry);
  const inherited = (id: string): string | undefined =>
    inheritsDefinition(registry, id, old.origin) ? "Its group has the attribute from the definition." : undefined;

  const ofEntries = entries.map(({ origin, prefix }) => ({
    places: [refs.get(origin) ?? []].flat(),
    users: [],
    pinned: prefix ? "It gives the attribute a second name through `prefix`." : undefined,
  }));
  const ofGroups = resolved.map((group): Bond => {
    const own = holders.find(({ origin }) => origin === group.origin);
    const narrowing = own ? inNarrowing(own, old.name, to) : [];
    const base = narrowing.length > 0 ? resolved.find(({ id }) => id === own?.extends?.name) : undefined;
    const naming = [...narrowing, ...(own ? inTemplates(own, old.name, to) : [])];
    const places = [...refsBehind(group.attributes), ...refsBehind(base?.attributes), ...naming];
    const users = signals.filter((it) => it.group === group);
    return { places, users, pinned: places.length > 0 ? inherited(group.id) : undefined };
  });
  const { resource, scopes = [] } = registry.component ?? {};
  const entities = signals.filter(({ kind, name }) => kind === "entity" && resource?.entities.includes(name));
  const ofResource = [resource?.attributes, ...entities.map(({ group }) => group.attributes)].flatMap(refsBehind);
  const ofComponent = [ofResource, refsBehind(scopes[0]?.attributes)].map((places) => ({
    places,
    users: componentAsUser(registry),
  }));

  return joined([...ofEntries, ...ofGroups, ...ofComponent]).map((bonds) => {
    const users = bonds.flatMap((bond) => bond.users);
    const named = signals.filter((signal) => users.includes(signal));
    const pinned = bonds.find((bond) => bond.pinned)?.pinned ?? pinOf(named, old.name);
    return { places: [...new Set(bonds.flatMap(({ places }) => places))], users, pinned };
  });
}

/** A pattern among the attributes that a signal keeps or leaves out may match only one of the two names. */
export function strayedSignals(before: Registry, after: Registry, from: string, to: string) {
  const had = new Set(
    signalsOf(before)
      .filter(({ group }) => group.attributes.some(({ name }) => name === from))
      .map(({ kind, name }) => `${kind} ${name}`),
  );
  return signalsOf(after).flatMap(({ kind, name, group }) => {
    const has = group.attributes.some((it) => it.name === from || it.name === to);
    if (has === had.has(`${kind} ${name}`)) return [];
    const effect = has ? "would gain the attribute that it leaves out" : "would not keep the attribute";
    return [{ kind, name, message: `Under the new name, \`${name}\` ${effect}.` }];
  });
}

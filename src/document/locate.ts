// From what a finding is about to the line that its author has to change.
import { inside, type Origin } from "../definition/model.js";
import { locationOf } from "../definition/problems.js";
import type { Location, Subject } from "../findings/finding.js";
import { getOwn, isJsonArray, isJsonObject, type JsonPath, valueAtPath } from "../json/value.js";
import type { Attribute, Group, Registry, ResolvedDependency } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import { findAttribute, findGroup } from "./subject-index.js";

/** A part of a subject. `field` is a v2 name and may be dotted; `attribute` is one of a signal's; `member` an enum id. */
export type Detail = { readonly field?: string; readonly member?: string; readonly attribute?: string };

// The keys under which the dialects write a field, the most telling first.
const NAMING_KEYS = ["key", "id", "ref", "from", "name", "type", "metric_ref", "event_ref", "span_ref", "entity_ref"];
const SPELLINGS: Readonly<Record<string, readonly string[]>> = {
  key: NAMING_KEYS,
  name: ["metric_name", "name", ...NAMING_KEYS],
  kind: ["kind", "span_kind"],
  span_kind: ["kind", "span_kind"],
  span_name: ["span_name", "name"],
  condition: ["requirement_level", "required"],
  refines: ["ref", "extends"],
  narrowing: ["inherit_attributes", "exclude_attributes", "attributes"],
  any_of: ["constraints"],
  requirement_level: ["requirement_level", "required"],
};

/** The path to `field` inside the mapping at `origin`, if it is written there. */
function writtenField(origin: Origin, field: string): JsonPath | undefined {
  const mapping = valueAtPath(origin.file.value, origin.path);
  const [first = "", ...rest] = field.split(".");
  const keys = getOwn(SPELLINGS, first) ?? [first];
  const key = keys.find(
    (name) =>
      isJsonObject(mapping) &&
      Object.hasOwn(mapping, name) &&
      !(name === "name" && first !== "span_name" && isJsonObject(mapping[name])),
  );
  return key === undefined ? undefined : [key, ...rest];
}

export function fieldOrName(origin: Origin, field?: string): Origin {
  return inside(origin, ...((field ? writtenField(origin, field) : undefined) ?? writtenField(origin, "key") ?? []));
}

export function inAttribute({ mentions, type }: Attribute, { field, member }: Detail): Origin | undefined {
  // A reference may add members, so the enum that lists this one need not be the definition.
  for (const { origin } of member === undefined || typeof type === "string" ? [] : mentions.toReversed()) {
    const members = valueAtPath(origin.file.value, [...origin.path, "type", "members"]);
    const index = isJsonArray(members) ? members.findIndex((it) => isJsonObject(it) && it.id === member) : -1;
    if (index >= 0) return fieldOrName(inside(origin, "type", "members", index), field);
  }
  const isName = field === undefined || field === "key" || field === "name";
  const nearest = (isName ? undefined : mentions.find(({ origin }) => writtenField(origin, field))) ?? mentions[0];
  return nearest && fieldOrName(nearest.origin, field);
}

/** The manifest's line for a dependency: where an upgrade that changed something was made. */
export function locateDependency({ declared }: ResolvedDependency): Location {
  const key = ["version", "schema_url", "registry_path"].find((name) => writtenField(declared.origin, name));
  return locationOf(key ? inside(declared.origin, key) : declared.origin);
}

/** What is written in a dependency cannot be changed here, so it is reported at the line that brought it in. */
export function ownLocation(registry: Registry, origin: Origin, via?: ResolvedDependency): Location {
  if (origin.file.schemaUrl === registry.schemaUrl) return locationOf(origin);
  const holds = (dependency: ResolvedDependency): boolean =>
    [...allDependencies([dependency])].some(({ schemaUrl }) => schemaUrl === origin.file.schemaUrl);
  const direct = registry.dependencies.find((dependency) => dependency.registry.schemaUrl === origin.file.schemaUrl);
  const dependency = direct ?? via ?? registry.dependencies.find(holds);
  return dependency ? locateDependency(dependency) : locationOf(origin);
}

/** The value that `steps` lead to from something as it is written. */
export function locateWritten(start: Origin, steps: JsonPath): Location {
  const origin = inside(start, ...steps);
  const { source } = origin.file;
  // Every definition/2 file gets a warning at its first key, and finding that needs no parse for positions.
  const [key] = origin.path;
  const offset = origin.path.length === 1 ? source.text.search(new RegExp(`^${key}:`, "m")) : -1;
  if (offset >= 0) return source.locateOffset(offset, offset + String(key).length);
  // An entry of a list is best shown by its name.
  return locationOf(typeof origin.path.at(-1) === "number" ? fieldOrName(origin) : origin);
}

/** Nothing when the registry has no such subject. A part that is not written falls back on the subject's name. */
export function locate(registry: Registry, subject: Subject, place: Detail = {}): Location | undefined {
  if (subject.kind === "file") {
    return registry.files
      .find(({ provenance, source }) => [provenance, source.label].includes(subject.name))
      ?.source.locate([]);
  }
  if (subject.kind === "attribute") {
    const attribute = findAttribute(registry, subject.name);
    const origin = attribute && inAttribute(attribute, place);
    return origin && ownLocation(registry, origin, registry.roots.get(subject.name)?.via);
  }
  const group = findGroup(registry, subject);
  if (!group) {
    const internal = registry.internalGroups.find(({ id }) => id === subject.name);
    return internal && locationOf(fieldOrName(internal.origin, place.field));
  }
  return inGroup(registry, group, place);
}

export function inGroup(registry: Registry, group: Group, place: Detail): Location {
  const attribute = group.attributes.find(({ name }) => name === place.attribute);
  const origin =
    (attribute && inAttribute(attribute, place)) ??
    fieldOrName(group.origin, place.attribute ? undefined : place.field);
  // A reference to a dependency's group has from there whatever it does not write.
  const isInherited = group.via && place.field && !attribute && !writtenField(group.origin, place.field);
  return isInherited ? locateDependency(group.via) : ownLocation(registry, origin, group.via);
}

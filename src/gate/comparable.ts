// Takes out of two documents the differences that only say where each was read from.
import { byKind, type Definition, type NormalizedDocument } from "../document/normalized-types.js";
import { getOwn, type JsonObject } from "../json/value.js";
import { isExcluded } from "../resolve/exclusion.js";

type Side = NormalizedDocument;

/** What the format of a package has no place for. */
const NOT_PACKAGED = { body: undefined, events: undefined, display_name: undefined, any_of: undefined, tag: undefined };
/** A package holds a dependency's attribute only as each signal words it. */
const OVERRIDABLE = ["brief", "note", "examples", "annotations"];

const mapped = <Value>(keyed: JsonObject, each: (value: Value, key: string) => [string, JsonObject][]) =>
  Object.fromEntries(Object.entries(keyed).flatMap(([key, value]) => each(value as Value, key)));

/** `side` with no more than a package of it would hold, and under the names that `other` has for its definitions. */
function asPackaged(side: Side, other: Side, borrowed: ReadonlySet<string>): Side {
  const attributes = side.definitions.attribute;
  const isListed = (name: string, use: JsonObject = {}) =>
    (use.stability ?? getOwn(attributes, name)?.stability) != null;
  const wording = (name: string, blank = false): JsonObject =>
    Object.fromEntries(
      (borrowed.has(name) ? OVERRIDABLE : []).map((field) => [field, blank ? undefined : attributes[name]?.[field]]),
    );
  const useOf = (use: JsonObject, name: string): [string, JsonObject][] =>
    isListed(name, use) ? [[name, { ...wording(name), ...use, tag: undefined }]] : [];

  const definitions = byKind((kind) => {
    const renames = Object.entries(side.packaged ? other.provenance[kind] : {});
    const wireNames = new Map(renames.map(([key, { v2_name }]) => [v2_name, key]));
    return mapped<Definition>(kind === "group" ? {} : side.definitions[kind], (definition, key) => {
      const kept = { ...definition, ...NOT_PACKAGED };
      if (kind === "attribute") return isListed(key) ? [[key, { ...kept, ...wording(key, true) }]] : [];
      if (!definition.attributes) return [[key, kept]];
      const wireName = wireNames.get(key);
      const name = wireName === undefined || Object.hasOwn(side.definitions[kind], wireName) ? undefined : wireName;
      const isExtension = [side, other].some(({ provenance }) => getOwn(provenance[kind], name ?? key)?.extends);
      const signal = {
        name: name ?? definition.name,
        stability: definition.stability ?? "alpha",
        refines: kind === "metric" ? definition.refines : undefined,
        namespace: isExtension ? undefined : definition.namespace,
        attributes: mapped(definition.attributes, useOf),
      };
      return [[name ?? key, { ...kept, ...signal }]];
    });
  });
  return { ...side, definitions: definitions as Side["definitions"] };
}

/** An attribute of the baseline's own that a dependency now offers was not removed, so it is compared with that one. */
function withUpstreamed(current: Side, baseline: Side, dependencies: () => readonly Side[]): Side {
  const { attribute } = current.definitions;
  const moved = Object.keys(baseline.definitions.attribute).flatMap((name) => {
    if (Object.hasOwn(attribute, name) || getOwn(baseline.provenance.attribute, name)?.source) return [];
    const offer = dependencies().flatMap(({ definitions }) => getOwn(definitions.attribute, name) ?? [])[0];
    return offer && !isExcluded(offer) ? [[name, offer] as const] : [];
  });
  if (moved.length === 0) return current;
  return {
    ...current,
    definitions: { ...current.definitions, attribute: { ...attribute, ...Object.fromEntries(moved) } },
  };
}

export function comparable(baseline: Side, registry: Side, dependencies: () => readonly Side[]): [Side, Side] {
  const current = withUpstreamed(registry, baseline, dependencies);
  const packages = [baseline, current].filter(({ packaged }) => packaged);
  if (packages.length === 0) return [baseline, current];
  const provenances = packages.flatMap(({ provenance }) => Object.entries(provenance.attribute));
  const borrowed = new Set(provenances.flatMap(([name, { source, borrowed }]) => (source || borrowed ? name : [])));
  return [asPackaged(baseline, current, borrowed), asPackaged(current, baseline, borrowed)];
}

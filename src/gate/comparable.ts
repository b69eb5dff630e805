// Takes out of two documents the differences that only say where each was read from.
import { byKind, type Definition, type Kind, type NormalizedDocument } from "../document/normalized-types.js";
import { getOwn, type JsonObject } from "../json/value.js";
import { isExcluded } from "../resolve/exclusion.js";

type Side = NormalizedDocument;

/** What Weaver's format of a package has no place for. */
const NOT_PACKAGED = { body: undefined, events: undefined, display_name: undefined, any_of: undefined, tag: undefined };
/** Such a package holds a dependency's attribute only as each signal words it. */
const OVERRIDABLE = ["brief", "note", "examples", "annotations"];

const mapped = <Value>(keyed: JsonObject, each: (value: Value, key: string) => [string, JsonObject][]) =>
  Object.fromEntries(Object.entries(keyed).flatMap(([key, value]) => each(value as Value, key)));

/** A package names a signal by its group's id. This gives it the name that `sources` has for that id. */
function withWireNames(side: Side, sources: Side): Side {
  const definitions = byKind((kind) => {
    const wireNames = new Map(Object.entries(sources.provenance[kind]).map(([key, { v2_name }]) => [v2_name, key]));
    return mapped<Definition>(side.definitions[kind], (definition, key) => {
      const name = wireNames.get(key);
      const isKept = name === undefined || Object.hasOwn(side.definitions[kind], name);
      return [isKept ? [key, definition] : [name, { ...definition, name }]];
    });
  });
  return { ...side, definitions: definitions as Side["definitions"] };
}

/** `side` with no more than a package would hold of it. `foreign` are the attributes of dependencies. */
function asPackaged(side: Side, other: Side, foreign: ReadonlySet<string>): Side {
  const attributes = side.definitions.attribute;
  // Where no stability is written, a package fills in a low one, or leaves an attribute out.
  const stabilityOf = (kind: Kind, key: string) => {
    const filled = other.packaged ? getOwn(other.definitions[kind], key)?.stability : undefined;
    return getOwn(side.definitions[kind], key)?.stability ?? (filled === "stable" ? undefined : filled);
  };
  const wording = (name: string, from?: JsonObject): JsonObject =>
    Object.fromEntries(foreign.has(name) ? OVERRIDABLE.map((field) => [field, from?.[field]]) : []);
  const useOf = (use: JsonObject, name: string): [string, JsonObject][] =>
    (use.stability ?? stabilityOf("attribute", name))
      ? [[name, { ...wording(name, attributes[name]), ...use, tag: undefined }]]
      : [];

  const definitions = byKind((kind) =>
    mapped<Definition>(kind === "group" ? {} : side.definitions[kind], (definition, key) => {
      const kept = { ...definition, ...NOT_PACKAGED, stability: stabilityOf(kind, key) };
      if (kind === "attribute") return kept.stability ? [[key, { ...kept, ...wording(key) }]] : [];
      if (!definition.attributes) return [[key, kept]];
      const isExtension = [side, other].some(({ provenance }) => getOwn(provenance[kind], key)?.extends);
      const signal = {
        refines: kind === "metric" ? definition.refines : undefined,
        namespace: isExtension ? undefined : definition.namespace,
        attributes: mapped(definition.attributes, useOf),
      };
      return [[key, { ...kept, ...signal }]];
    }),
  );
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
  const foreign = new Set(provenances.flatMap(([name, { source, borrowed }]) => (source || borrowed ? name : [])));
  const before = baseline.packaged ? withWireNames(baseline, current) : baseline;
  const after = current.packaged ? withWireNames(current, baseline) : current;
  return [asPackaged(before, after, foreign), asPackaged(after, before, foreign)];
}

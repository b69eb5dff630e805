// The resolved/2.0 file of a package: the v2 document, with each distinct attribute written once in a catalogue.

import { associationLocator } from "../document/later-shape.js";
import type { AttributeUseV2, AttributeV2, CommonV2, DocumentV2, SpanV2 } from "../document/v2.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText, type JsonObject } from "../json/value.js";
import { ownName } from "../resolve/group-names.js";
import type { Registry } from "../resolve/model.js";
import { allDependencyUrls } from "../resolve/versions.js";

const USE_LISTS = ["attributes", "identity", "description"] as const;

export type Signal = CommonV2 & { readonly [List in (typeof USE_LISTS)[number]]?: readonly AttributeUseV2[] };
type Named = Signal &
  Pick<SpanV2, "entity_associations"> & {
    readonly id?: string;
    readonly type?: string;
    readonly name?: SpanV2["name"] | string;
  };

export const SIGNAL_LISTS = { spans: "span", metrics: "metric", events: "event", entities: "entity" } as const;

export const nameOfSignal = ({ id, type, name }: Named): string => id ?? type ?? String(name);
export const usesOf = (signal: Signal): AttributeUseV2[] => USE_LISTS.flatMap((list) => signal[list] ?? []);

export function allSignals({ registry, refinements }: DocumentV2): Signal[] {
  const lists = Object.keys(SIGNAL_LISTS) as (keyof typeof SIGNAL_LISTS)[];
  return [
    ...registry.attribute_groups,
    ...lists.flatMap((list): Signal[] => [...registry[list], ...refinements[list]]),
  ];
}

/** `unused` go into the catalogue although nothing points at them, as Weaver has it. */
export function resolvedFile(registry: Registry, document: DocumentV2, unused: readonly AttributeV2[]): JsonObject {
  const dependencyUrls = allDependencyUrls(registry.dependencies);
  const provenanceOf = ({ provenance }: Pick<CommonV2, "provenance">) =>
    provenance?.source ? { source: dependencyUrls.indexOf(provenance.source) } : undefined;
  const entryOf = (attribute: AttributeV2) => {
    const { key, type, examples, brief, note, stability, deprecated, annotations } = attribute;
    return {
      key,
      type,
      examples,
      brief,
      note,
      stability,
      deprecated,
      annotations,
      provenance: provenanceOf(attribute),
    };
  };

  const attributes = [...document.registry.attributes, ...allSignals(document).flatMap(usesOf), ...unused];
  const distinct = new Map(attributes.map(entryOf).map((entry) => [stringifyJson(entry), entry]));
  const catalog = [...distinct].sort(
    ([a, first], [b, second]) => compareText(first.key, second.key) || compareText(a, b),
  );
  const indexes = new Map(catalog.map(([text], index) => [text, index]));
  const indexOf = (attribute: AttributeV2) => indexes.get(stringifyJson(entryOf(attribute)));

  const located = associationLocator(registry, provenanceOf);
  const packed = (signal: Named, kind: string): JsonObject => {
    const uses = (list?: readonly AttributeUseV2[]) =>
      list?.map((use) => ({
        base: indexOf(use),
        requirement_level: use.requirement_level,
        sampling_relevant: use.sampling_relevant,
      }));
    const lists = { attributes: uses(signal.attributes), description: uses(signal.description) };
    const identity = kind === "entity" ? uses(signal.identity ?? []) : undefined;
    const shaped = registry.documentShape === "0.26" ? located(kind, nameOfSignal(signal), signal) : signal;
    return { ...shaped, ...lists, identity, provenance: provenanceOf(signal), namespace: undefined };
  };
  // Weaver lists signals in the order of their groups' ids.
  const places = new Map(registry.groups.map((group, index) => [`${group.type} ${ownName(group)}`, index]));
  const section = (signals: DocumentV2["registry"] | DocumentV2["refinements"]) =>
    Object.entries(SIGNAL_LISTS).map(([list, kind]) => {
      const placeOf = (signal: Named): number => places.get(`${kind} ${nameOfSignal(signal)}`) ?? 0;
      const listed: readonly Named[] = signals[list as keyof typeof SIGNAL_LISTS];
      return [list, listed.toSorted((a, b) => placeOf(a) - placeOf(b)).map((signal) => packed(signal, kind))];
    });

  return {
    file_format: "resolved/2.0",
    schema_url: document.schema_url,
    attribute_catalog: catalog.map(([, entry]) => entry),
    registry: {
      attributes: document.registry.attributes.map((attribute) => indexOf(attribute) ?? 0).sort((a, b) => a - b),
      attribute_groups: document.registry.attribute_groups.map((group) => packed(group, "attribute_group")),
      ...Object.fromEntries(section(document.registry)),
    },
    refinements: Object.fromEntries(section(document.refinements)),
    dependencies: dependencyUrls.length > 0 ? dependencyUrls : undefined,
  };
}

/** The entries that have a value, or nothing if none has. */
export function record<T>(entries: readonly (readonly [string, T | undefined])[]): Record<string, T> | undefined {
  const set = entries.filter((entry): entry is [string, T] => entry[1] !== undefined);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}

// Which definitions of the normalized document telemetry is compared with.

import { definedAttributes } from "../../document/defined-attributes.js";
import { type ByKind, type Definition, type Keyed, normalizedDocument } from "../../document/normalized.js";
import { namesOf } from "../../document/normalized-names.js";
import { isRefinement, signalName } from "../../document/signal-names.js";
import { unlessNone } from "../../document/v1.js";
import { getOwn, setOwn } from "../../json/value.js";
import type { Attribute, Registry } from "../../resolve/model.js";
import { dependenciesOf } from "../checked-registry.js";

export type Definitions = ByKind<Definition>;

/**
 * The registry's definitions, with the attributes and entities of all its dependencies, which need no import. The
 * nearest definition of a name stands, and one that is only a dependency's has its schema URL in `source`.
 */
export function withDependencies(registry: Registry): Definitions {
  const { definitions } = normalizedDocument(registry);
  const dependencies = dependenciesOf(registry).map(normalizedDocument);
  if (dependencies.length === 0) return definitions;
  const merged = (kind: "attribute" | "entity"): Keyed<Definition> => {
    const table = { ...definitions[kind] };
    for (const { schema_url: source, definitions: theirs } of dependencies) {
      for (const [key, definition] of Object.entries(theirs[kind])) {
        if (!Object.hasOwn(table, key)) setOwn(table, key, { ...definition, source });
      }
    }
    return table;
  };
  return { ...definitions, attribute: merged("attribute"), entity: merged("entity") };
}

/** The schema URL of the nearest dependency that defines each metric and event. */
export function signalsOfDependencies(registry: Registry): Record<"metric" | "event", Keyed<string>> {
  const farthestFirst = dependenciesOf(registry).map(normalizedDocument).reverse();
  const sources = (kind: "metric" | "event") =>
    Object.fromEntries(
      farthestFirst.flatMap(({ schema_url, definitions }) =>
        Object.values(definitions[kind]).map(({ name, refines }) => [refines ?? name, schema_url]),
      ),
    );
  return { metric: sources("metric"), event: sources("event") };
}

export type WeaverView = {
  readonly v2: boolean;
  /** Also what Weaver's version 2 document drops: the attributes that `prefix: true` makes. */
  readonly complete: boolean;
};

const stabilityOf = (written: Definition["stability"], v2: boolean) => written ?? (v2 ? "development" : undefined);

function attributesForWeaver(registry: Registry, all: Definitions, { v2, complete }: WeaverView): Keyed<Definition> {
  const mentions = v2 ? definedAttributes(registry, complete) : registry.groups.flatMap(({ attributes }) => attributes);
  const chosen = new Map<string, Attribute>();
  for (const mention of mentions) {
    const isTemplate = typeof mention.type === "string" && mention.type.startsWith("template[");
    if (!isTemplate || !chosen.has(mention.name)) chosen.set(mention.name, mention);
  }
  const table: Record<string, Definition> = {};
  for (const [name, { fields }] of chosen) {
    const definition = getOwn(all.attribute, name);
    const stability = stabilityOf(fields.stability, v2);
    if (definition) setOwn(table, name, { ...definition, stability, deprecated: fields.deprecated });
  }
  return table;
}

function signalsForWeaver(registry: Registry, kind: "metric" | "event" | "entity", v2: boolean): Keyed<Definition> {
  const { definitions } = normalizedDocument(registry);
  const keys = new Map(Object.entries(namesOf(registry).groups[kind]).map(([key, { group }]) => [group, key]));
  const table: Record<string, Definition> = {};
  for (const group of registry.groups) {
    const key = keys.get(group);
    if (key === undefined || (v2 && kind !== "entity" && isRefinement(group))) continue;
    const definition = getOwn(definitions[kind], key) ?? getOwn(definitions[kind], key.replace(/#\d+$/, ""));
    const name = v2 && !registry.published ? signalName(group) : (group.metric_name ?? group.name);
    if (!definition || name === undefined) continue;
    const stability = stabilityOf(definition.stability, v2);
    const asWritten = {
      name,
      stability,
      refines: undefined,
      entity_associations: unlessNone(group.entity_associations),
    };
    setOwn(table, v2 && definition.refines ? key : name, { ...definition, ...asWritten });
  }
  return table;
}

/**
 * The definitions that Weaver 0.25.1 finds by name. It knows only what its own document lists, and where that has a
 * name twice it takes the last, even a reference or a refinement. Of a template it takes the first.
 */
export function asWeaverSees(registry: Registry, view: WeaverView): Definitions {
  const all = withDependencies(registry);
  const entities = signalsForWeaver(registry, "entity", view.v2);
  return {
    ...all,
    attribute: attributesForWeaver(registry, all, view),
    metric: signalsForWeaver(registry, "metric", view.v2),
    event: signalsForWeaver(registry, "event", view.v2),
    entity: view.v2 ? { ...all.entity, ...entities } : entities,
    span: {},
    attribute_group: {},
    component: {},
  };
}

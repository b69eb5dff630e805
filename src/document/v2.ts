// The resolved registry by kind of signal: what policies and templates read with --v2.
import { unlessEmpty } from "../definition/fields.js";
import type { GroupType } from "../definition/model.js";
import { stringifyJson } from "../json/stringify.js";
import { compareText } from "../json/value.js";
import { isRefinement, ownName, signalName } from "../resolve/group-names.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import { componentShape } from "./component.js";
import { definedAttributes } from "./defined-attributes.js";
import { namespaceLinker, namespacesOf, usesNamespaces } from "./namespaces.js";
import { provenances } from "./provenance.js";
import { unlessNone } from "./v1.js";
import type {
  AttributeUseV2,
  AttributeV2,
  CommonV2,
  ComponentV2,
  DocumentV2,
  EntityV2,
  EventV2,
  MetricV2,
  Refinement,
  SpanV2,
} from "./v2-types.js";

export type * from "./v2-types.js";

export type DocumentOptions = {
  /** Also list the attributes that `prefix: true` makes, which Weaver's document drops. */
  readonly complete?: boolean;
  /** Leave out a stability that is not written, where Weaver's document says `development`. */
  readonly asWritten?: boolean;
};

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

class Shapes {
  readonly #provenance: ReturnType<typeof provenances>;
  readonly #link?: ReturnType<typeof namespaceLinker>;
  readonly #unstated?: "development";

  constructor(registry: Registry, options: DocumentOptions) {
    this.#unstated = options.asWritten ? undefined : "development";
    this.#provenance = provenances(registry);
    this.#link = usesNamespaces(registry) ? namespaceLinker(registry) : undefined;
  }

  attribute = (attribute: Attribute): AttributeV2 => {
    const { name, type, fields, embedded } = attribute;
    return {
      key: name,
      type,
      examples: fields.examples,
      brief: fields.brief ?? "",
      note: fields.note || undefined,
      stability: fields.stability ?? this.#unstated,
      deprecated: fields.deprecated,
      annotations: unlessEmpty(fields.annotations),
      provenance: this.#provenance.attribute(attribute),
      embedded,
      namespace: this.#link?.attribute(attribute),
    };
  };

  use(attribute: Attribute, isSpan = false): AttributeUseV2 {
    // Extended in place: a copy of each of thousands of attributes shows in the time of a run.
    const use = this.attribute(attribute) as Writable<AttributeUseV2>;
    use.requirement_level = attribute.fields.requirement_level;
    use.sampling_relevant = isSpan ? attribute.fields.sampling_relevant : undefined;
    return use;
  }

  uses(attributes: readonly Attribute[], isSpan = false): AttributeUseV2[] {
    return attributes.map((attribute) => this.use(attribute, isSpan));
  }

  common(group: Group): CommonV2 {
    return {
      brief: group.brief ?? "",
      note: group.note || undefined,
      stability: group.stability ?? this.#unstated,
      deprecated: group.deprecated,
      annotations: unlessEmpty(group.annotations),
      provenance: this.#provenance.group(group),
      namespace: this.#link?.group(group),
    };
  }

  #signal(group: Group) {
    return {
      attributes: unlessNone(this.uses(group.attributes, group.type === "span")),
      entity_associations: unlessNone(group.entity_associations),
      requirement_level: group.requirement_level,
      ...this.common(group),
    };
  }

  // The core rules refuse a metric without these; until then its document needs a value.
  metric = (group: Group, name: string): MetricV2 => {
    return { name, instrument: group.instrument ?? "gauge", unit: group.unit ?? "", ...this.#signal(group) };
  };

  span = (group: Group, type: string): SpanV2 => {
    const name = group.span_name ?? { note: group.name ?? "" };
    return { type, kind: group.span_kind ?? "internal", name, ...this.#signal(group) };
  };

  event = (group: Group, name: string): EventV2 => ({ name, ...this.#signal(group) });

  entity = (group: Group, type: string): EntityV2 => {
    const withRole = (identifying: boolean) =>
      unlessNone(this.uses(group.attributes.filter(({ fields }) => (fields.role === "identifying") === identifying)));
    const { requirement_level } = group;
    return { type, identity: withRole(true), description: withRole(false), requirement_level, ...this.common(group) };
  };
}

function signalsOf<Signal>(registry: Registry, type: GroupType, shape: (group: Group, name: string) => Signal) {
  const nameOf = (group: Group): string =>
    registry.published ? (group.metric_name ?? group.name ?? "") : signalName(group);
  const shaped = (groups: readonly Group[]) =>
    groups
      .filter((group) => group.type === type)
      .map((group) => ({
        group,
        id: registry.published ? group.id : ownName(group),
        signal: shape(group, nameOf(group)),
      }))
      .sort((a, b) => compareText(a.id, b.id));
  const all = shaped(registry.groups);
  const refinements = registry.published ? shaped(registry.published.refinements) : all;
  return {
    signals: all.filter(({ group }) => !isRefinement(group)).map(({ signal }) => signal),
    refinements: refinements.map(({ id, signal }): Refinement<Signal> => ({ id, ...signal })),
  };
}

function withoutRepeats(attributes: readonly AttributeV2[]): AttributeV2[] {
  const seen = new Set<string>();
  return attributes.filter((attribute, index) => {
    if (attributes[index - 1]?.key !== attribute.key && attributes[index + 1]?.key !== attribute.key) return true;
    const text = stringifyJson(attribute);
    return !seen.has(text) && seen.add(text);
  });
}

export function componentV2(registry: Registry): ComponentV2 | undefined {
  if (!registry.component) return undefined;
  const shapes = new Shapes(registry, {});
  return componentShape(registry.component, (attribute) => shapes.use(attribute));
}

export function documentV2(registry: Registry, options: DocumentOptions = {}): DocumentV2 {
  const { complete = false } = options;
  const shapes = new Shapes(registry, options);
  const metrics = signalsOf(registry, "metric", shapes.metric);
  const spans = signalsOf(registry, "span", shapes.span);
  const events = signalsOf(registry, "event", shapes.event);
  const entities = signalsOf(registry, "entity", shapes.entity);
  const isPublic = ({ type, visibility }: Group) =>
    visibility === "public" || (type === "attribute_group" && registry.published);
  return {
    schema_url: registry.schemaUrl,
    component: componentV2(registry),
    registry: {
      attributes: withoutRepeats(definedAttributes(registry, complete).map(shapes.attribute)),
      attribute_groups: registry.groups.filter(isPublic).map((group) => ({
        id: signalName(group),
        attributes: shapes.uses(group.attributes),
        ...shapes.common(group),
      })),
      metrics: metrics.signals,
      spans: spans.signals,
      events: events.signals,
      entities: entities.signals,
      namespaces: usesNamespaces(registry) ? namespacesOf(registry) : undefined,
    },
    refinements: {
      metrics: metrics.refinements,
      spans: spans.refinements,
      events: events.refinements,
      entities: entities.refinements,
    },
  };
}

/** Each attribute as each group has it, in the groups that the document leaves out too. */
export function attributesInAllGroups(registry: Registry): AttributeV2[] {
  const groups = [...registry.groups, ...registry.internalGroups];
  return groups.flatMap(({ attributes }) => attributes).map(new Shapes(registry, { complete: true }).attribute);
}

// Writes what a registry's model holds beyond Weaver's resolved file.

import { unlessEmpty } from "../definition/fields.js";
import type {
  AttributeDetails,
  GroupDetails,
  PackageModel,
  PackedAttribute,
  PackedComponent,
  PackedGroup,
  PackedScope,
} from "../definition/package-model.js";
import { definedAttributes } from "../document/defined-attributes.js";
import { unlessNone } from "../document/v1.js";
import type { DocumentV2 } from "../document/v2.js";
import { stringifyJson } from "../json/stringify.js";
import { isRefinement, ownName } from "../resolve/group-names.js";
import { byName } from "../resolve/member.js";
import type {
  Attribute,
  Component,
  ComponentAttribute,
  EmittedKind,
  Group,
  Registry,
  Scope,
} from "../resolve/model.js";
import { keyOf } from "./private-names.js";
import type { Edition } from "./public-edition.js";
import { nameOfSignal, record, SIGNAL_LISTS } from "./resolved-file.js";

/** Weaver's document has no place for the legacy types, and drops a public group that is imported from a package. */
const isUnlisted = ({ type, visibility, origin }: Group): boolean =>
  ["scope", "metric_group", "undefined"].includes(type) ||
  (type === "attribute_group" && (visibility === "public" || origin.path[0] === "registry"));

const unlessBlank = <T extends object>(value: T): T | undefined =>
  Object.values(value).some((field) => field !== undefined) ? value : undefined;

function detailsOf({ fields }: Attribute): AttributeDetails {
  return { tag: fields.tag, unstated: fields.stability ? undefined : ["stability"] };
}

class ModelWriter {
  /** The groups that the resolved file has. */
  readonly #listed: readonly Group[];
  readonly #keys: ReadonlySet<string>;
  readonly #definitions: ReadonlyMap<string, Attribute>;

  constructor(
    private readonly registry: Registry,
    private readonly edition: Edition,
  ) {
    const { document } = edition;
    this.#keys = new Set([
      ...document.registry.attribute_groups.map(({ id }) => `attribute_group:${id}`),
      ...Object.entries(SIGNAL_LISTS).flatMap(([list, kind]) =>
        document.refinements[list as keyof DocumentV2["refinements"]].map(
          (signal) => `${kind}:${nameOfSignal(signal)}`,
        ),
      ),
    ]);
    const own = definedAttributes(registry)
      .filter(({ ancestor }) => ancestor === registry.schemaUrl)
      .reverse();
    const roots = [...registry.roots.values()].map(({ attribute }) => attribute);
    this.#definitions = new Map([...roots, ...own].map((attribute) => [attribute.name, attribute]));
    this.#listed = registry.groups.filter((group) => this.#keys.has(keyOf(group)));
  }

  write(): PackageModel | undefined {
    const { registry, edition } = this;
    const component = edition.component;
    const unlisted = registry.groups.filter(
      (group) => isUnlisted(group) && !this.#keys.has(keyOf(group)) && edition.keeps(group),
    );
    const carried = component ? [component.resource, ...component.scopes] : [];
    const used = [...this.#listed, ...unlisted, ...carried].flatMap(({ attributes }) => attributes);
    const defined = new Set(edition.document.registry.attributes.map(({ key }) => key));
    const prefixed = registry.groups.flatMap(({ attributes }) => attributes.filter(({ prefix }) => prefix));
    const names = [...new Set([...defined, ...[...used, ...prefixed].map(({ name }) => name)])].sort();
    const definitions = names.flatMap((name) => this.#definitions.get(name) ?? []);
    const shown = new Set(this.#attributes(definitions).map(({ key }) => key));
    const entities = this.#listed
      .flatMap(({ associated }) => [...(associated?.values() ?? [])])
      .flatMap(({ entity }) => (entity && !this.#keys.has(keyOf(entity)) && edition.keeps(entity) ? [entity] : []));
    const model = unlessBlank({
      component: component && this.#component(component),
      attribute_details: record(
        definitions.filter(({ name }) => shown.has(name)).map((each) => [each.name, unlessBlank(detailsOf(each))]),
      ),
      group_details: record([
        ...this.#listed.map((group) => [keyOf(group), unlessBlank(this.#details(group, shown))] as const),
        ...unlisted.map((group) => [`${group.type}:${group.id}`, unlessBlank(this.#details(group, shown))] as const),
      ]),
      attributes: unlessNone(this.#attributes(definitions.filter(({ name }) => !defined.has(name)))),
      groups: unlessNone(unlisted.map((group) => this.#group(group))),
      entities: unlessNone([
        ...new Map(
          entities.map((entity) => [
            keyOf(entity),
            { ...this.#group(entity), id: ownName(entity), name: ownName(entity) },
          ]),
        ).values(),
      ]),
    });
    return model && { format_version: 1, ...model };
  }

  #source = (url?: string): string | undefined => (url === this.registry.schemaUrl ? undefined : url);

  #attributes(attributes: readonly ComponentAttribute[]): PackedAttribute[] {
    const packed = attributes.toSorted(byName).map(({ name, type, fields, ancestor, value }) => ({
      key: name,
      type,
      ...fields,
      note: fields.note || undefined,
      annotations: unlessEmpty(fields.annotations),
      value,
      source: this.#source(ancestor),
    }));
    return this.edition.attributes(packed) as PackedAttribute[];
  }

  #group(group: Group): PackedGroup {
    const { id, type, name, brief, note, stability, deprecated, annotations } = group;
    const { requirement_level, span_kind, metric_name, instrument, unit } = group;
    return {
      ...{ id, type, name, brief, note, stability, deprecated, annotations: unlessEmpty(annotations) },
      ...{ requirement_level, span_kind, metric_name, instrument, unit },
      source: this.#source(group.provenance?.schema_url),
      attributes: this.#attributes(group.attributes),
    };
  }

  #details(group: Group, shown: ReadonlySet<string>): GroupDetails {
    const { type, name, display_name, events, body, anyOf, parent, dialect, associated } = group;
    const isShown = (other: string): boolean => !this.edition.removed.includes(other);
    const refined = parent && isRefinement(group) && !this.edition.hides(type, parent.signal) ? parent : undefined;
    const overridden = group.attributes.flatMap((attribute) => {
      const root = this.#definitions.get(attribute.name);
      const details = detailsOf(attribute);
      const isSame = root && stringifyJson(details) === stringifyJson(detailsOf(root));
      return isSame || !shown.has(attribute.name) ? [] : [[attribute.name, details] as const];
    });
    return {
      name: refined && (type === "entity" || type === "span") ? name : undefined,
      display_name,
      events: unlessNone(events?.filter(isShown)),
      body,
      any_of: unlessNone(anyOf?.filter((choices) => choices.flat().every(isShown))),
      entity_associations: !["span", "metric", "event"].includes(type)
        ? this.edition.associations(group.entity_associations)
        : undefined,
      entity_sources: record(
        [...(associated ?? [])].map(([entity, found]) => [
          entity,
          !found.entity || this.edition.keeps(found.entity) ? this.#source(found.source) : undefined,
        ]),
      ),
      parent: refined && { id: refined.id, signal: refined.signal, dialect },
      unstated: group.stability ? undefined : ["stability"],
      attributes: record(overridden),
    };
  }

  #component({
    name,
    brief,
    note,
    stability,
    annotations,
    resource,
    scopes: [own, ...others],
  }: Component): PackedComponent {
    const names = ({ signals }: Scope, kind: EmittedKind): string[] =>
      signals
        .filter((signal) => signal.kind === kind && this.#keys.has(keyOf(signal.group)))
        .map((signal) => signal.name);
    const packed = (scope: Scope): PackedScope => ({
      ...{ name: scope.name, version: scope.version, schema_url: scope.schemaUrl, library: scope.library },
      attributes: this.#attributes(scope.attributes),
      ...{ spans: names(scope, "span"), metrics: names(scope, "metric"), events: names(scope, "event") },
    });
    return {
      ...{ name, brief, note, stability, annotations },
      resource: {
        entities: resource.entities.filter((entity) => this.#keys.has(`entity:${entity}`)),
        attributes: this.#attributes(resource.attributes),
      },
      scopes: [packed(own), ...others.map(packed)],
    };
  }
}

/** Nothing where the resolved file says it all. */
export const packageModel = (registry: Registry, edition: Edition): PackageModel | undefined =>
  new ModelWriter(registry, edition).write();

// What templates can read of a registry besides their document: its namespaces, and the entities of its dependencies.
import { namespaceOf, namespacesOf } from "../document/namespaces.js";
import { documentV2 } from "../document/v2.js";
import type { Location, Subject } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import { inspect } from "./jinja/display.js";
import { fail } from "./jinja/fault.js";
import { Callable, memberOf, textOf, type Value } from "./jinja/values.js";

type Entities = { readonly source: string; readonly byName: ReadonlyMap<string, JsonObject> };

/** The registry's own first, then those of its dependencies, the nearest first. */
function entitiesInReach(root: Registry): Entities[] {
  const registries = new Set([root]);
  for (const { dependencies } of registries) for (const { registry } of dependencies) registries.add(registry);
  return [...registries].map((registry) => {
    const document = documentV2(registry);
    const refined = document.refinements.entities.map(({ id, ...entity }) => [id, entity] as const);
    const own = document.registry.entities.map((entity) => [entity.type, entity] as const);
    return { source: registry.schemaUrl, byName: new Map([...refined, ...own]) };
  });
}

/** Every namespace with its attributes and signals in full, each as the version 2 document has it. */
function namespacesInFull(registry: Registry): JsonObject[] {
  const all = documentV2(registry, { complete: true }).registry;
  const shelved = <Item>(kind: Subject["kind"], items: readonly Item[], nameOf: (item: Item) => string) => {
    const shelves = new Map<string, (Item & { namespace: string })[]>();
    for (const item of items) {
      const linked = { ...item, namespace: namespaceOf(registry, { kind, name: nameOf(item) }) };
      if (!shelves.get(linked.namespace)?.push(linked)) shelves.set(linked.namespace, [linked]);
    }
    return (name: string) => shelves.get(name) ?? [];
  };
  const lists = Object.entries({
    attributes: shelved("attribute", all.attributes, ({ key }) => key),
    attribute_groups: shelved("attribute_group", all.attribute_groups, ({ id }) => id),
    spans: shelved("span", all.spans, ({ type }) => type),
    metrics: shelved("metric", all.metrics, ({ name }) => name),
    events: shelved("event", all.events, ({ name }) => name),
    entities: shelved("entity", all.entities, ({ type }) => type),
  });
  return namespacesOf(registry).flatMap((namespace) => {
    const members = lists.map(([list, itemsIn]) => [list, itemsIn(namespace.name)] as const);
    const isEmpty = !namespace.defined && members.every(([, items]) => items.length === 0);
    return isEmpty ? [] : { ...namespace, ...Object.fromEntries(members) };
  });
}

export class RegistryViews {
  /** How often a template has looked an entity up. */
  lookups = 0;
  private registry: Registry | undefined;
  private entities: readonly Entities[] | undefined;

  open(registry: Registry): void {
    this.registry = registry;
    this.entities = undefined;
  }

  /** `location` is that of the entry which asks for them. */
  namespaces(location: Location | undefined): JsonObject {
    if (this.registry) return { schema_url: this.registry.schemaUrl, namespaces: namespacesInFull(this.registry) };
    throw new SemgateError("This output is not made from a registry, so it has no namespaces.", {
      location,
      help: "Use `single` or `each`.",
    });
  }

  readonly lookupEntity = new Callable("<function lookup_entity>", ({ positional, named }) =>
    positional.length === 1 && !named ? this.entity(positional[0]) : fail("`lookup_entity` takes one argument"),
  );

  /** A leaf of `entity_associations` is a name, or `{type, provenance: {source}}`. */
  private entity(leaf: Value): JsonObject {
    const name = textOf(leaf) ?? textOf(memberOf(leaf, "type"));
    if (name === undefined) {
      const help = "Walk through `one_of` and `all_of`, and look up each name in them.";
      fail(`\`lookup_entity\` takes one entity of \`entity_associations\`, not ${inspect(leaf)}`, help);
    }
    this.lookups++;
    this.entities ??= entitiesInReach(
      this.registry ?? fail("`lookup_entity` needs output that is made from a registry"),
    );
    const source = textOf(memberOf(memberOf(leaf, "provenance"), "source"));
    const named = this.entities.filter((entities) => entities.source === source);
    // A package has no dependencies to look in: it holds what it borrowed.
    const searched = named.length > 0 ? named : this.entities;
    const found = searched.find(({ byName }) => byName.has(name))?.byName.get(name);
    const known = () => searched.flatMap(({ byName }) => [...byName.keys()]);
    return found ?? fail(`there is no entity \`${name}\` in ${source ?? "the registry"}`, didYouMean(name, known()));
  }
}

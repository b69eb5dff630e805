// Which definitions the page lists: the registry's own, and all that its dependencies offer.
import { namesOf } from "../../document/normalized-names.js";
import { compareText } from "../../json/value.js";
import type { Attribute, Group, Registry } from "../../resolve/model.js";
import { KINDS, type Kind, keyOf } from "./model.js";

export type Item = {
  readonly kind: Kind;
  /** As the gate and the diff call it. */
  readonly name: string;
  /** The registry that it was read from. */
  readonly registry: Registry;
  /** The schema URL of the registry that defines it. */
  readonly source: string;
  /** The signal of its own kind that it builds on. */
  readonly parent?: string;
} & ({ readonly attribute: Attribute; readonly group?: never } | { readonly group: Group; readonly attribute?: never });

/** The registry and all that it rests on, the nearest first. */
export function registriesOf(registry: Registry): Registry[] {
  const byUrl = new Map([[registry.schemaUrl, registry]]);
  for (const { dependencies } of byUrl.values()) {
    for (const { registry: next } of dependencies) if (!byUrl.has(next.schemaUrl)) byUrl.set(next.schemaUrl, next);
  }
  return [...byUrl.values()];
}

function itemsIn(registry: Registry): Item[] {
  const { attributes, groups } = namesOf(registry);
  return [
    ...Object.values(attributes).map((attribute): Item => {
      return { kind: "attribute", name: attribute.name, registry, source: attribute.ancestor, attribute };
    }),
    ...KINDS.flatMap((kind) =>
      Object.values(groups[kind]).map(({ group, name, parent }): Item => {
        const source = group.derived?.ancestor ?? group.provenance?.schema_url ?? registry.schemaUrl;
        return { kind, name, registry, source, parent, group };
      }),
    ),
  ];
}

/** By name. Of two with one name, the nearer registry's is kept. */
export function itemsOf(registries: readonly Registry[]): Item[] {
  const nearestLast = registries.flatMap(itemsIn).reverse();
  const byKey = new Map(nearestLast.map((item) => [keyOf(item), item]));
  return [...byKey.values()].sort(
    (a, b) => compareText(a.name, b.name) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

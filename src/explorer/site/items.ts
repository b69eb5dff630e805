// Which definitions the page lists: the registry's own, and all that its dependencies offer.
import { namesOf } from "../../document/normalized-names.js";
import { compareText } from "../../json/value.js";
import { isExcluded } from "../../resolve/exclusion.js";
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
  const isOffered = ({ registry, attribute, group }: Item): boolean =>
    registry === registries[0] || !isExcluded(attribute?.fields ?? group ?? {});
  const nearestLast = registries.flatMap(itemsIn).filter(isOffered).reverse();
  const byKey = new Map(nearestLast.map((item) => [keyOf(item), item]));
  return [...byKey.values()].sort(
    (a, b) => compareText(a.name, b.name) || KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind),
  );
}

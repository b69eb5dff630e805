import { locate } from "../document/locate.js";
import { shapedDocument } from "../document/shaped.js";
import { documentV2 } from "../document/v2.js";
import type { Location, Subject } from "../findings/finding.js";
import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";

/** A resolved registry, as live check needs it. */
export type CheckedRegistry = {
  readonly registry: Registry;
  /** The version of Weaver's document, which decides what the statistics count and what Weaver's policies read. */
  readonly v2: boolean;
  readonly document: () => JsonObject;
  readonly locate?: (subject: Subject) => Location | undefined;
};

export function checkedRegistry(registry: Registry, v2 = false): CheckedRegistry {
  return {
    registry,
    v2,
    document: () =>
      v2 && registry.documentShape !== "0.26" ? documentV2(registry, { complete: true }) : shapedDocument(registry, v2),
    locate: (subject) => locate(registry, subject),
  };
}

/** Direct and indirect ones, the nearest first. */
export function dependenciesOf(registry: Registry): Registry[] {
  // A set visits what is added to it on the way, which makes this breadth first.
  const reached = new Set([registry]);
  for (const { dependencies } of reached) for (const dependency of dependencies) reached.add(dependency.registry);
  return [...reached].slice(1);
}

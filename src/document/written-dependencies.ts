import type { JsonObject } from "../json/value.js";
import type { DependencyUse, Registry } from "../resolve/model.js";
import { prefixOf } from "../resolve/resolution.js";
import { subjectOf } from "./signal-names.js";
import type { WrittenDocument } from "./written-document.js";

/** Each dependency, with all that the registry refers to, builds on, embeds or imports of it. */
export function writtenDependencies(
  { dependencies, uses, groups, manifest }: Registry,
  written: WrittenDocument,
): JsonObject {
  const byId = new Map(groups.map((group) => [group.id, group]));
  const useOf = ({ target, by = "", origin }: DependencyUse): JsonObject => {
    const { stability, deprecated } = "fields" in target ? target.fields : target;
    const subject = "fields" in target ? ({ kind: "attribute", name: target.name } as const) : subjectOf(target);
    const user = byId.get(by);
    return {
      at: written.mark(origin, subject),
      subject,
      stability,
      deprecated: deprecated !== undefined,
      by: user && { subject: subjectOf(user), stability: user.stability },
    };
  };
  return {
    dependencies: dependencies.map((dependency) => ({
      at: written.mark(dependency.declared.origin, {
        kind: "file",
        name: dependency.declared.origin.file.source.label,
      }),
      name: prefixOf(dependency),
      schema_url: dependency.registry.schemaUrl,
      uses: uses.filter((use) => use.dependency === dependency).map(useOf),
    })),
    allow_experimental_ref: manifest?.allowExperimentalRef,
  };
}

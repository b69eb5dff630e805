// The documents in the shape that Weaver gives them from 0.26 on.
import type { EntityAssociation } from "../definition/model.js";
import { compareText, type Json, type JsonObject } from "../json/value.js";
import { mapAssociations } from "../resolve/associations.js";
import { isRefinement, ownName } from "../resolve/group-names.js";
import type { Registry } from "../resolve/model.js";
import { allDependencies, upgrades } from "../resolve/versions.js";
import { documentV1 } from "./v1.js";
import { type CommonV2, type DocumentV2, documentV2 } from "./v2.js";

type Associated = { readonly entity_associations?: readonly EntityAssociation[] };

/** Turns each name in a signal's associations into its type and the provenance that `provenanceOf` spells. */
export function associationLocator(
  registry: Registry,
  provenanceOf: (entity: Pick<CommonV2, "provenance">) => Json | undefined,
) {
  const groups = new Map(registry.groups.map((group) => [`${group.type} ${ownName(group)}`, group]));
  return <Signal extends Associated>(kind: string, name: string, signal: Signal) => {
    const leafOf = (type: string) => {
      const source = groups.get(`${kind} ${name}`)?.associated?.get(type)?.source ?? registry.schemaUrl;
      return { type, provenance: source === registry.schemaUrl ? undefined : provenanceOf({ provenance: { source } }) };
    };
    return {
      ...signal,
      entity_associations: signal.entity_associations && mapAssociations(signal.entity_associations, leafOf),
    };
  };
}

function definitionsOf(registry: Registry, document: DocumentV2): JsonObject {
  const located = associationLocator(registry, ({ provenance }) => provenance);
  const { registry: own, refinements } = document;
  return {
    registry: {
      ...own,
      metrics: own.metrics.map((metric) => located("metric", metric.name, metric)),
      spans: own.spans.map((span) => located("span", span.type, span)),
      events: own.events.map((event) => located("event", event.name, event)),
    },
    refinements: {
      ...refinements,
      metrics: refinements.metrics.map((metric) => located("metric", metric.id, metric)),
      spans: refinements.spans.map((span) => located("span", span.id, span)),
      events: refinements.events.map((event) => located("event", event.id, event)),
    },
  };
}

/** Each dependency, direct or not, in the version that is used, and which registry depends on which. */
function dependenciesOf(registry: Registry): JsonObject {
  const upgradeOf = upgrades(registry.dependencies);
  const used = [...allDependencies(registry.dependencies)]
    .filter(({ schemaUrl }) => !upgradeOf(schemaUrl))
    .sort((a, b) => compareText(a.schemaUrl, b.schemaUrl));
  if (used.length === 0) return {};
  const edgesOf = ({ dependencies, manifest, published }: Registry) =>
    (published ? (manifest?.dependencies ?? []) : dependencies.map((each) => each.registry)).map(
      ({ schemaUrl = "" }) => {
        const newer = upgradeOf(schemaUrl)?.schemaUrl;
        return { schema_url: newer ?? schemaUrl, upgraded_from: newer && schemaUrl };
      },
    );
  return {
    dependencies: Object.fromEntries(used.map((each) => [each.schemaUrl, definitionsOf(each, documentV2(each))])),
    dependency_graph: Object.fromEntries([registry, ...used].map((each) => [each.schemaUrl, edgesOf(each)])),
  };
}

export function laterDocumentV2(registry: Registry): JsonObject {
  const document = documentV2(registry);
  return { ...document, ...definitionsOf(registry, document), ...dependenciesOf(registry) };
}

/** It has no refinements, which a template would take for a second signal of the same name. */
export function laterDocumentV1(registry: Registry): JsonObject {
  return documentV1({
    ...registry,
    groups: registry.groups.filter((group) => group.dialect === 1 || !isRefinement(group)),
  });
}

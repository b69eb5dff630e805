// The component as the version 2 document and a package show it.
import type { Attribute, Component, ComponentAttribute, EmittedKind, Scope } from "../resolve/model.js";
import type { AttributeUseV2, ComponentV2 } from "./v2-types.js";

export function componentShape(component: Component, use: (attribute: Attribute) => AttributeUseV2): ComponentV2 {
  const { name, brief, note, stability, annotations, resource, scopes } = component;
  const shaped = (attributes: readonly ComponentAttribute[]) =>
    attributes.map((attribute) => ({ ...use(attribute), value: attribute.value }));
  const names = ({ signals }: Scope, kind: EmittedKind) =>
    signals.filter((signal) => signal.kind === kind).map((signal) => signal.name);
  return {
    ...{ name, brief, note, stability, annotations },
    resource: { entities: resource.entities, attributes: shaped(resource.attributes) },
    scopes: scopes.map((scope) => ({
      name: scope.name,
      version: scope.version,
      schema_url: scope.schemaUrl,
      library: scope.library,
      attributes: shaped(scope.attributes),
      spans: names(scope, "span"),
      metrics: names(scope, "metric"),
      events: names(scope, "event"),
    })),
  };
}

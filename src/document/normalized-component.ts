import type { Attribute, Component, ComponentAttribute, Scope } from "../resolve/model.js";
import { type Fields, spell } from "./normalized-fields.js";

const COMPONENT_TRACES: ReadonlySet<string> = new Set(["origin", "resource", "scopes"]);
const RESOURCE_TRACES: ReadonlySet<string> = new Set(["entities", "attributes"]);
/** A scope's version and schema URL move with every release. */
const SCOPE_TRACES: ReadonlySet<string> = new Set(["version", "schemaUrl", "library", "attributes", "signals"]);

export function carriedBy({ resource, scopes }: Component): ComponentAttribute[] {
  return [resource, ...scopes].flatMap(({ attributes }) => attributes);
}

export function componentOf(component: Component, usesOf: (attributes: readonly Attribute[]) => Fields): Fields {
  const { resource, scopes } = component;
  const scopeOf = (scope: Scope): Fields => ({
    ...spell(scope, {}, SCOPE_TRACES),
    attributes: usesOf(scope.attributes),
    signals: Object.fromEntries(scope.signals.map(({ kind, name }) => [`${kind} ${name}`, { kind, name }])),
  });
  return {
    ...spell(component, { kind: "component" }, COMPONENT_TRACES),
    resource: {
      ...spell(resource, {}, RESOURCE_TRACES),
      entities: Object.fromEntries(resource.entities.map((name) => [name, { name }])),
      attributes: usesOf(resource.attributes),
    },
    scopes: Object.fromEntries(scopes.map((scope) => [scope.name, scopeOf(scope)])),
  };
}

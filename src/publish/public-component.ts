import { stringifyJson } from "../json/stringify.js";
import type { Component, ComponentAttribute, Registry } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import { isPrivate } from "./private-names.js";

/** A fixed value would give away a private member of an enum. */
function withPublicValue(attribute: ComponentAttribute): ComponentAttribute {
  const { type, value } = attribute;
  if (typeof type === "string" || value === undefined) return attribute;
  const isHidden = type.members.some((it) => isPrivate(it) && stringifyJson(it.value) === stringifyJson(value));
  return isHidden ? { ...attribute, value: undefined } : attribute;
}

const withPublicValues = <T extends { readonly attributes: readonly ComponentAttribute[] }>(carrier: T): T => ({
  ...carrier,
  attributes: carrier.attributes.map(withPublicValue),
});

/** The component, unless it is private, without the scopes of the libraries whose components are. */
export function publicComponent({ component, dependencies }: Registry): Component | undefined {
  if (!component || isPrivate(component)) return undefined;
  const hidden = [...allDependencies(dependencies)].filter((library) => isPrivate(library.component ?? {}));
  const [own, ...others] = component.scopes;
  const shown = others.filter((scope) => !hidden.some(({ schemaUrl }) => schemaUrl === scope.schemaUrl));
  return {
    ...component,
    resource: withPublicValues(component.resource),
    scopes: [withPublicValues(own), ...shown.map(withPublicValues)],
  };
}

// What a registry and its dependencies keep private, by name.
import { namespaceLinker } from "../document/namespaces.js";
import type { JsonObject } from "../json/value.js";
import { isRefinement, ownName } from "../resolve/group-names.js";
import type { Attribute, Group, Registry } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";

export type Annotated = { readonly annotations?: JsonObject };

export const isPrivate = ({ annotations }: Annotated): boolean =>
  annotations?.visibility === "private" || annotations?.private === true;

export const keyOf = (group: Group): string => `${group.type}:${ownName(group)}`;

const attributesOf = ({ roots }: Registry): Attribute[] => [...roots.values()].map(({ attribute }) => attribute);

/** Tells what is private by where it is defined, since the annotations of a reference replace those of its target. */
function declaredPrivate(registry: Registry): { attributes: Attribute[]; signals: string[] } {
  const namespaces = new Set(registry.namespaces.filter(isPrivate).map(({ name }) => name));
  const link = namespaceLinker(registry);
  const inPrivateGroup = new Set(
    registry.files
      .flatMap(({ groups }) => groups.filter(isPrivate))
      .flatMap(({ attributes }) => attributes.filter(({ type }) => type !== undefined).map(({ name }) => name)),
  );
  const attributes = attributesOf(registry).filter(
    (attribute) =>
      isPrivate(attribute.mentions.at(-1)?.fields ?? {}) ||
      (attribute.embedded && isPrivate(attribute.fields)) ||
      namespaces.has(link.attribute(attribute)) ||
      inPrivateGroup.has(attribute.name),
  );
  const signals = registry.groups
    .filter((group) => !isRefinement(group) && (isPrivate(group) || namespaces.has(link.group(group))))
    .map(keyOf);
  return { attributes, signals };
}

/** Signals are `kind:name`. A copy that `embed` or `prefix: true` makes of a private attribute is private too. */
export function privateNames(registry: Registry): { attributes: Set<string>; signals: Set<string> } {
  const own = declaredPrivate(registry);
  const theirs = [...allDependencies(registry.dependencies)].map(declaredPrivate);
  // A name that a dependency keeps private may be defined anew, in public.
  const written = registry.files.flatMap(({ groups }) => groups);
  const defined = new Set(
    written.flatMap(({ attributes }) => attributes.flatMap(({ name, type }) => (type ? [name] : []))),
  );
  const ownSignals = new Set(registry.groups.filter(({ via }) => !via).map(keyOf));
  const hidden = [
    ...own.attributes,
    ...theirs.flatMap(({ attributes }) => attributes).filter(({ name }) => !defined.has(name)),
  ];
  const definitionOf = ({ mentions }: Attribute) => mentions.at(-1)?.fields;
  const definitions = new Set(hidden.filter(({ embedded, prefix }) => !embedded && !prefix).map(definitionOf));
  const copies = attributesOf(registry).filter((attribute) => definitions.has(definitionOf(attribute)));
  return {
    attributes: new Set([...hidden, ...copies].map(({ name }) => name)),
    signals: new Set([
      ...own.signals,
      ...theirs.flatMap(({ signals }) => signals).filter((key) => !ownSignals.has(key)),
    ]),
  };
}

// From a path in the normalized document to the line that says so.
import { type Body, inside, type Origin } from "../definition/model.js";
import { locationOf } from "../definition/problems.js";
import type { Location } from "../findings/finding.js";
import { getOwn } from "../json/value.js";
import type { Component, Registry, ResolvedDependency } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import { fieldOrName, inAttribute, inGroup, locate, locateDependency, ownLocation } from "./locate.js";
import { namesOf } from "./normalized-names.js";
import type { Kind } from "./normalized-types.js";

/** The key that follows a collection's name in a part's path. */
function keyAfter(part: readonly string[], collection: string): string | undefined {
  return part.find((_, at) => at > 0 && (part.length - at) % 2 === 1 && part[at - 1] === collection);
}

function inBody(body: Body | undefined, origin: Origin, [collection = "", id, ...rest]: readonly string[]): Origin {
  const parts = collection === "fields" ? body?.fields : body?.members;
  const index = parts?.findIndex((part) => part.id === id) ?? -1;
  return index < 0 ? origin : inBody(body?.fields?.[index], inside(origin, collection, index), rest);
}

function inComponent({ origin, resource, scopes }: Component, part: readonly string[], field?: string): Origin {
  const holder = part[0] === "resource" ? resource : scopes.find(({ name }) => name === part[1]);
  const attribute = holder?.attributes.find(({ name }) => name === keyAfter(part, "attributes"));
  const written = attribute && inAttribute(attribute, { field });
  if (written) return written;
  if (part[0] !== "scopes") return fieldOrName(origin, part[0] ?? field);
  return fieldOrName(origin, holder !== scopes[0] ? "libraries" : part[2] ? "emits" : "instrumentation_scope");
}

/** An attribute that moved into a dependency has no line here but that dependency's. */
function locateOffer({ dependencies }: Registry, kind: Kind, name: string): Location | undefined {
  const offers = (direct: ResolvedDependency) => [...allDependencies([direct])].some(({ roots }) => roots.has(name));
  const dependency = kind === "attribute" ? dependencies.find(offers) : undefined;
  return dependency && locateDependency(dependency);
}

export function locatePart(
  registry: Registry,
  [kind, key, ...part]: readonly [Kind, string, ...string[]],
  field?: string,
): Location | undefined {
  const { attributes, groups } = namesOf(registry);
  const detail = { field, member: keyAfter(part, "members"), attribute: keyAfter(part, "attributes") };
  if (kind === "component")
    return registry.component && ownLocation(registry, inComponent(registry.component, part, field));
  if (kind === "namespace") {
    const namespace = registry.namespaces.find(({ name }) => name === key);
    return namespace && locationOf(fieldOrName(namespace.origin, field));
  }
  const attribute = kind === "attribute" ? getOwn(attributes, key) : undefined;
  const definition = attribute && inAttribute(attribute, detail);
  if (definition) return ownLocation(registry, definition, registry.roots.get(key)?.via);
  const group = getOwn(groups[kind], key)?.group;
  if (!group) return locate(registry, { kind, name: key }, detail) ?? locateOffer(registry, kind, key);
  if (part[0] !== "body") return inGroup(registry, group, detail);
  return ownLocation(
    registry,
    fieldOrName(inBody(group.body, inside(group.origin, "body"), part.slice(1)), field),
    group.via,
  );
}

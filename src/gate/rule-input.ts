// What the built-in rules get of the documents. docs/gate-rules.md describes it.
import { normalizedDocument } from "../document/normalized.js";
import {
  byKind,
  COLLECTIONS,
  type Definition,
  KINDS,
  type Kind,
  type NormalizedDocument,
  PROSE,
} from "../document/normalized-types.js";
import { getOwn, isJsonObject, type Json, type JsonObject, setOwn } from "../json/value.js";
import { builtInRules } from "../policy/built-in.js";
import type { Registry } from "../resolve/model.js";
import { allDependencies } from "../resolve/versions.js";
import type { StructuralChange } from "./changes.js";

let declared: ReadonlySet<unknown> | undefined;

/** Prose is most of a registry, so it travels only where a rule's metadata asks for it, as `reads: [metric.brief]`. */
function isRead(kind: Kind | undefined, field: string): boolean {
  declared ??= new Set(builtInRules("gate").flatMap(({ custom }) => custom.reads ?? []));
  return kind !== undefined && declared.has(`${kind}.${field}`);
}

export function withoutProse(value: Json | undefined, field?: string, kind?: Kind): Json | undefined {
  if (field !== undefined && PROSE.has(field) && !isRead(kind, field)) return undefined;
  if (!isJsonObject(value) || field === "annotations") return value;
  const lean: Record<string, Json | undefined> = {};
  if (field !== undefined && COLLECTIONS.has(field)) {
    for (const key in value) setOwn(lean, key, withoutProse(value[key]));
  } else {
    for (const key in value) lean[key] = withoutProse(value[key], key, field === undefined ? kind : undefined);
  }
  return lean;
}

/** The document without its prose, and with only the definitions that `keys` names, when it is given. */
export function leanDocument(document: NormalizedDocument, keys?: Record<Kind, ReadonlySet<string>>): JsonObject {
  const chosen = (section: "definitions" | "provenance") =>
    byKind((kind) => {
      const all: JsonObject = document[section][kind];
      const lean: Record<string, Json | undefined> = {};
      for (const key of keys?.[kind] ?? Object.keys(all)) {
        setOwn(lean, key, withoutProse(getOwn(all, key), undefined, kind));
      }
      return lean;
    });
  return { ...document, definitions: chosen("definitions"), provenance: chosen("provenance") };
}

/** The names of which preprocessors/gate.jq makes `input.index`. */
export function indexedNames(document: NormalizedDocument, keys?: Record<Kind, ReadonlySet<string>>): JsonObject {
  const own = (kind: Kind) =>
    [...(keys?.[kind] ?? Object.keys(document.definitions[kind]))].filter(
      (key) => !getOwn(document.provenance[kind], key)?.borrowed,
    );
  return { attribute: own("attribute"), metric: own("metric") };
}

const successorIn = ({ deprecated }: JsonObject): string[] =>
  isJsonObject(deprecated) && typeof deprecated.renamed_to === "string" ? [deprecated.renamed_to] : [];

/** The definitions that changes are about, the attributes that they name and the successors of what is renamed. */
export function touchedBy(changes: readonly StructuralChange[]): Record<Kind, Set<string>> {
  const keys = byKind(() => new Set<string>());
  for (const { path, subject, attribute, field, after } of changes) {
    keys[path[0]].add(path[1]).add(subject.name);
    if (attribute !== undefined) keys.attribute.add(attribute);
    if (field === "deprecated") for (const name of successorIn({ deprecated: after })) keys[path[0]].add(name);
  }
  return keys;
}

/** Nearest first. */
export const dependencyDocuments = (dependencies: Registry["dependencies"]): NormalizedDocument[] =>
  [...allDependencies(dependencies)].map(normalizedDocument);

const textsIn = (value: Json | undefined): string[] =>
  typeof value === "object" && value ? Object.values(value).flatMap(textsIn) : typeof value === "string" ? [value] : [];

function namedBy(definition: Definition): string[] {
  const { attributes = {}, entity_associations } = definition;
  return [...[definition, ...Object.values(attributes)].flatMap(successorIn), ...textsIn(entity_associations)];
}

/** What the dependencies define under the names that the registry points at, or gives to attributes of its own. */
export function offeredTo(registry: Registry): JsonObject | undefined {
  if (registry.dependencies.length === 0) return undefined;
  const { definitions, provenance } = normalizedDocument(registry);
  const named = new Set(KINDS.flatMap((kind) => Object.values(definitions[kind]).flatMap(namedBy)));
  const own = Object.keys(definitions.attribute).filter((name) => !getOwn(provenance.attribute, name)?.source);
  const offered = byKind((): Record<string, JsonObject[]> => ({}));
  for (const [dependency, direct] of registry.dependencies.entries()) {
    const shadowing = own.filter((name) => direct.registry.roots.has(name));
    for (const document of named.size + shadowing.length > 0 ? dependencyDocuments([direct]) : []) {
      for (const kind of KINDS) {
        const wireNames = new Map(Object.entries(document.provenance[kind]).map(([key, it]) => [it.v2_name, key]));
        for (const name of new Set([...named, ...(kind === "attribute" ? shadowing : [])])) {
          const definition = getOwn(document.definitions[kind], wireNames.get(name) ?? name);
          if (!definition) continue;
          const offer = { ...(withoutProse(definition) as JsonObject), dependency, named: named.has(name) };
          setOwn(offered[kind], name, [...(getOwn(offered[kind], name) ?? []), offer]);
        }
      }
    }
  }
  return offered;
}

import { isDeepStrictEqual } from "node:util";
import { compareText, isJsonArray, isJsonObject, type Json, type JsonObject } from "../json/value.js";
import { deprecationOf } from "./deprecation.js";

export type WeaverChange =
  | { readonly type: "added" | "removed"; readonly name: string }
  | { readonly type: "obsoleted" | "uncategorized"; readonly name: string; readonly note: string }
  | { readonly type: "renamed"; readonly old_name: string; readonly new_name: string; readonly note: string };

/** What `registry diff` prints and hands to templates. */
export type WeaverDiff = {
  readonly head: { readonly semconv_version: string };
  readonly baseline: { readonly semconv_version: string };
  readonly changes: Readonly<Record<string, readonly WeaverChange[]>>;
};

/** A resolved document, of the same version on both sides, with its manifest's version. */
export type Versioned = { readonly document: JsonObject; readonly version?: string };

/** Definitions by name. */
type Items = ReadonlyMap<string, JsonObject>;

const objectAt = (value: Json | undefined, key: string): JsonObject => {
  const child = isJsonObject(value) ? value[key] : undefined;
  return isJsonObject(child) ? child : {};
};

const objectsIn = (list: Json | undefined): JsonObject[] => (isJsonArray(list) ? list.filter(isJsonObject) : []);

function indexBy(list: Json | undefined, key: string): Items {
  const items = new Map<string, JsonObject>();
  for (const item of objectsIn(list)) if (typeof item[key] === "string") items.set(item[key], item);
  return items;
}

/** The lists of version 2 of the resolved document, and the field that names an entry of each. */
const NAMING_FIELDS = {
  attributes: "key",
  metrics: "name",
  spans: "type",
  events: "name",
  entities: "type",
  attribute_groups: "id",
};

function changeOf(name: string, old: JsonObject | undefined, now: JsonObject | undefined): WeaverChange[] {
  if (!old || !now) return [{ type: old ? "removed" : "added", name }];
  const deprecation = deprecationOf(now);
  if (!deprecation || isDeepStrictEqual(old.deprecated, now.deprecated)) return [];
  const { reason, renamed_to, note } = deprecation;
  if (renamed_to !== undefined) return [{ type: "renamed", old_name: name, new_name: renamed_to, note }];
  return [{ type: reason === "obsoleted" ? "obsoleted" : "uncategorized", name, note }];
}

function sectionsV1({ groups }: JsonObject): Record<string, Items> {
  const all = objectsIn(groups);
  const defined = all.flatMap((group) => {
    const lineage = objectAt(group.lineage, "attributes");
    return objectsIn(group.attributes).filter(
      ({ name }) => (objectAt(lineage, String(name)).source_group ?? group.id) === group.id,
    );
  });
  // A span or an entity without a `name` is not compared.
  const named = (type: string, key = "name") =>
    indexBy(
      all.filter((group) => group.type === type),
      key,
    );
  return {
    registry_attributes: indexBy(defined, "name"),
    metrics: named("metric", "metric_name"),
    events: named("event"),
    spans: named("span"),
    entities: named("entity"),
  };
}

function sectionsV2(document: JsonObject): Record<string, Items> {
  const names: Readonly<Record<string, string>> = { attributes: "registry_attributes", entities: "resources" };
  const registry = objectAt(document, "registry");
  return Object.fromEntries(
    Object.entries(NAMING_FIELDS).map(([list, key]) => [names[list] ?? list, indexBy(registry[list], key)]),
  );
}

/** Names that came, went or were deprecated, which is all that Weaver compares. */
export function weaverDiff(head: Versioned, baseline: Versioned, v2: boolean): WeaverDiff {
  const sections = v2 ? sectionsV2 : sectionsV1;
  const before = sections(baseline.document);
  const changes = Object.entries(sections(head.document)).map(([section, now]) => {
    const old = before[section] ?? now;
    const names = [...new Set([...old.keys(), ...now.keys()])].sort(compareText);
    return [section, names.flatMap((name) => changeOf(name, old.get(name), now.get(name)))];
  });
  const manifest = ({ version }: Versioned) => ({ semconv_version: version ?? (v2 ? "unknown" : "") });
  return { head: manifest(head), baseline: manifest(baseline), changes: Object.fromEntries(changes) };
}

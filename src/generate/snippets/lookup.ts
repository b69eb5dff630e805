import { getOwn, isJsonArray, isJsonObject, type Json, type JsonObject } from "../../json/value.js";

/** The lists of a version 2 document: what one item is called, and the key that names it. */
const LISTS = [
  ["attributes", "attribute", "key"],
  ["attribute_groups", "attribute_group", "id"],
  ["spans", "span", "type"],
  ["metrics", "metric", "name"],
  ["events", "event", "name"],
  ["entities", "entity", "type"],
] as const;

function objectsAt(owner: Json | undefined, key: string): JsonObject[] {
  const list = isJsonObject(owner) ? getOwn(owner, key) : undefined;
  return isJsonArray(list) ? list.filter(isJsonObject) : [];
}

/** A snippet is not told where things were defined. */
function withoutProvenance(item: JsonObject): JsonObject {
  const lists = ["attributes", "identity", "description"].filter((key) => isJsonArray(item[key]));
  const inner = lists.map((key) => [key, objectsAt(item, key).map(withoutProvenance)]);
  return { ...item, ...Object.fromEntries(inner), provenance: undefined };
}

export const isVersion2 = (document: JsonObject): boolean => !Object.hasOwn(document, "groups");

/** What each id of a `<!-- semconv id -->` marker stands for. */
export function snippetSubjects(document: JsonObject): Map<string, () => JsonObject> {
  const subjects = new Map<string, () => JsonObject>();
  const offer = (id: string, subject: () => JsonObject) => subjects.has(id) || subjects.set(id, subject);
  for (const group of objectsAt(document, "groups")) offer(String(group.id), () => group);
  for (const [list, signal_type, nameKey] of LISTS) {
    for (const item of objectsAt(document.registry, list)) {
      offer(`registry.${list}.${item[nameKey]}`, () => ({ ...withoutProvenance(item), signal_type }));
    }
    for (const { id, ...item } of objectsAt(document.refinements, list)) {
      offer(`refinements.${list}.${id}`, () => ({ ...withoutProvenance(item), signal_type }));
    }
  }
  return subjects;
}

/**
 * The ids of the metrics that one name in a `metric_table` stands for: itself, those that match its `*`, or those
 * below it, as `metric.shop.sales` is below `metric.shop`.
 */
export function metricsNamed(name: string, subjects: ReadonlyMap<string, () => JsonObject>): string[] {
  const pattern = name.includes("*") || subjects.has(name) ? name : `${name}.*`;
  const parts = pattern.split("*");
  const matches = (id: string) => {
    let at = 0;
    const hasParts = parts.every((part) => {
      const found = id.indexOf(part, at);
      at = found + part.length;
      return found >= 0;
    });
    return (
      hasParts && id.startsWith(parts[0] ?? "") && (parts.length > 1 ? id.endsWith(parts.at(-1) ?? "") : id === name)
    );
  };
  return [...subjects.keys()].filter((id) => matches(id) && subjects.get(id)?.().instrument !== undefined).sort();
}

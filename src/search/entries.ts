import type { Stability } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import { type CommonV2, documentV2 } from "../document/v2.js";
import { isExcluded } from "../resolve/exclusion.js";
import type { Registry } from "../resolve/model.js";
import { allDependencies, upgrades } from "../resolve/versions.js";

export const SEARCH_KINDS = ["attribute", "metric", "span", "event", "entity", "attribute_group"] as const;

/** Something that a search can find. */
export type SearchEntry = {
  readonly kind: (typeof SEARCH_KINDS)[number];
  readonly name: string;
  /** An attribute's type, a metric's instrument and unit, a span's kind. */
  readonly detail?: string;
  readonly stability?: Stability;
  readonly brief: string;
  /** The note that says what to use instead. */
  readonly deprecated?: string;
  /** An enum's values. */
  readonly values?: readonly string[];
  /** The schema URL of the dependency that defines it. */
  readonly source?: string;
};

function entry(kind: SearchEntry["kind"], name: string, item: CommonV2, detail?: string): SearchEntry {
  const { stability, brief, deprecated, provenance } = item;
  return {
    kind,
    name,
    detail,
    stability,
    brief: brief.trim(),
    deprecated: deprecated?.note,
    source: provenance?.source,
  };
}

/** One registry's signals and attributes, and the attributes of dependencies that its signals use. */
function entriesOf(registry: Registry, isShown: (item: CommonV2) => boolean): SearchEntry[] {
  const document = documentV2(registry, { complete: true, asWritten: true });
  const shown = <Item extends CommonV2>(items: readonly Item[]): Item[] => items.filter(isShown);
  const attributes = shown(document.registry.attributes);
  const attribute_groups = shown(document.registry.attribute_groups);
  const [metrics, spans] = [shown(document.registry.metrics), shown(document.registry.spans)];
  const [events, entities] = [shown(document.registry.events), shown(document.registry.entities)];
  const used = [
    ...[...attribute_groups, ...metrics, ...spans, ...events].flatMap((signal) => signal.attributes ?? []),
    ...entities.flatMap(({ identity = [], description = [] }) => [...identity, ...description]),
  ];
  const byKey = new Map([...used, ...attributes].map((attribute) => [attribute.key, attribute]));
  return [
    ...Array.from(byKey.values(), ({ type, ...attribute }) => ({
      ...entry("attribute", attribute.key, attribute, typeof type === "string" ? type : "enum"),
      values: typeof type === "string" ? undefined : type.members.map(({ value }) => String(value)),
    })),
    ...metrics.map((metric) => entry("metric", metric.name, metric, `${metric.instrument} in ${metric.unit}`)),
    ...spans.map((span) => entry("span", span.type, span, span.kind)),
    ...events.map((event) => entry("event", event.name, event)),
    ...entities.map((entity) => entry("entity", entity.type, entity)),
    ...attribute_groups.map((group) => entry("attribute_group", group.id, group)),
  ];
}

/** The registry's own entries, then what its dependencies, direct or not, offer under other names. */
export function searchEntries(registry: Registry, { dependencies = true } = {}): SearchEntry[] {
  const entries = new Map(entriesOf(registry, () => true).map((each) => [`${each.kind} ${each.name}`, each]));
  const upgradeOf = upgrades(registry.dependencies);
  const own = new Set(entries.keys());
  for (const dependency of dependencies ? allDependencies(registry.dependencies) : []) {
    if (upgradeOf(dependency.schemaUrl)) continue;
    for (const each of entriesOf(dependency, (item) => !isExcluded(item))) {
      const key = `${each.kind} ${each.name}`;
      const source = each.source ?? dependency.schemaUrl;
      // Unrelated dependencies may each define the name.
      const keyed = `${key} ${registryName(source)}`;
      if (!own.has(key) && !(each.source && entries.has(keyed))) entries.set(keyed, { ...each, source });
    }
  }
  return [...entries.values()];
}

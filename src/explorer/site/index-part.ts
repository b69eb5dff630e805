import path from "node:path";
import type { AttributeType } from "../../definition/model.js";
import { registryName, registryVersion, UNKNOWN_SCHEMA_URL } from "../../definition/schema-url.js";
import { oneLine } from "../../findings/wording.js";
import type { Registry } from "../../resolve/model.js";
import type { Item } from "./items.js";
import type { Entry, Index, Link, Source } from "./model.js";

export const typeName = (type: AttributeType): string => (typeof type === "string" ? type : "enum");

export function describeSource(url: string, registry?: Registry): Source {
  if (url === UNKNOWN_SCHEMA_URL && registry) {
    const { isLocal, path: folder, location } = registry.checkout;
    return { name: isLocal ? path.basename(folder) : location, url };
  }
  const { name, version, description } = registry?.manifest ?? {};
  return {
    name: name ?? registryName(url).replace(/\/schemas(?=\/|$)/, ""),
    version: version ?? registryVersion(url),
    url,
    description,
  };
}

function detailOf({ attribute, group }: Item): string | undefined {
  if (attribute) return typeName(attribute.type);
  return group.type === "metric" ? [group.instrument, group.unit].filter(Boolean).join(" · ") : group.span_kind;
}

function entryOf(item: Item, ownUrl?: string): Entry {
  const { kind, name, attribute, group } = item;
  const { brief = "", stability, deprecated } = attribute?.fields ?? group ?? {};
  const members = typeof attribute?.type === "object" ? attribute.type.members : undefined;
  return {
    kind,
    name,
    detail: detailOf(item),
    stability,
    brief: oneLine(brief),
    deprecated: deprecated ? oneLine(deprecated.note) : stability === "deprecated" ? "" : undefined,
    values: members?.map(({ value }) => String(value)),
    source: item.source === ownUrl ? undefined : item.source,
    namespace: (attribute ?? group).namespace,
  };
}

function borrowingsOf(items: readonly Item[]): Link<string>[] {
  const top = ({ name, namespace }: { name: string; namespace?: string }) => (namespace ?? name).split(".")[0] ?? "";
  const links = new Map<string, { from: string; to: string; names: Set<string> }>();
  for (const { name, group } of items) {
    const from = top({ name, namespace: group?.namespace });
    for (const attribute of group?.attributes ?? []) {
      const to = top(attribute);
      const link = links.get(`${from}.${to}`) ?? { from, to, names: new Set<string>() };
      link.names.add(attribute.name);
      if (from !== to) links.set(`${from}.${to}`, link);
    }
  }
  return Array.from(links.values(), ({ from, to, names }) => ({ from, to, count: names.size }));
}

function dependenciesOf(registries: readonly Registry[], urls: readonly string[]): Link<number>[] {
  return registries.flatMap(({ dependencyUrls, uses, published, groups }, from) =>
    dependencyUrls.map((url) => {
      const taken = published
        ? groups.flatMap(({ attributes }) => attributes.filter(({ ancestor }) => ancestor === url))
        : uses.filter(({ dependency }) => dependency.registry.schemaUrl === url).map(({ target }) => target);
      const names = new Set(taken.map((target) => ("id" in target ? `group ${target.id}` : target.name)));
      return { from, to: urls.indexOf(url), count: names.size };
    }),
  );
}

export function indexPart(registries: readonly Registry[], items: readonly Item[]): Index {
  const urls = [
    ...new Set([
      ...registries.map(({ schemaUrl }) => schemaUrl),
      ...registries.flatMap(({ dependencyUrls }) => dependencyUrls),
      ...items.map(({ source }) => source),
    ]),
  ];
  return {
    sources: urls.map((url, place) => describeSource(url, registries[place])),
    dependencies: dependenciesOf(registries, urls),
    borrowings: borrowingsOf(items),
    namespaces: registries.flatMap(({ namespaces }) =>
      namespaces.map(({ name, brief, note }) => ({ name, brief, note })),
    ),
    entries: items.map((item) => entryOf(item, urls[0])),
  };
}

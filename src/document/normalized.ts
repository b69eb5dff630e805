// The document that semgate's own rules judge: every definition with every field, in one spelling. It is complete
// by construction, since the lists below name what is left out, never what is kept.
import { isSameJson } from "../json/equal.js";
import { getOwn, setOwn } from "../json/value.js";
import type { Attribute, Registry } from "../resolve/model.js";
import { namespaceLinker } from "./namespaces.js";
import { componentOf } from "./normalized-component.js";
import type { Earlier } from "./normalized-earlier.js";
import { type Fields, freeKey, spell, spellField } from "./normalized-fields.js";
import { type NamedGroup, namesOf } from "./normalized-names.js";
import { byKind, type Definition, type Kind, type NormalizedDocument, type Provenance } from "./normalized-types.js";
import { subjectOf } from "./signal-names.js";

export type * from "./normalized-types.js";

/** What the model says of how an attribute or a group was written and resolved, or what is spelled out below. */
const ATTRIBUTE_TRACES: ReadonlySet<string> = new Set([
  ...["name", "fields", "prefix", "embedded", "lineage", "inheritedRef", "mentions", "ancestor"],
  ...["dependency", "lentBy"],
]);
const OVERLAY_TRACES: ReadonlySet<string> = new Set([...ATTRIBUTE_TRACES, "type"]);
const GROUP_TRACES: ReadonlySet<string> = new Set([
  ...["id", "type", "dialect", "prefix", "name", "metric_name", "visibility", "origin", "provenance", "parent"],
  ...["includes", "via", "derived", "associated", "members", "attributes"],
]);
const NAMESPACE_TRACES: ReadonlySet<string> = new Set(["origin"]);

/** These say how a signal carries an attribute. On a definition they are only defaults, which the signals show. */
const USE_FIELDS: ReadonlySet<string> = new Set(["requirement_level", "role", "sampling_relevant"]);

const FIRMNESS = ["opt_in", "recommended", "conditionally_required", "required"];
const firmness = ({ fields: { requirement_level: level } }: Attribute): number =>
  FIRMNESS.indexOf(typeof level === "string" ? level : (Object.keys(level)[0] ?? ""));

function attributeOf(attribute: Attribute): Fields {
  const fields = spell(attribute, { kind: "attribute", name: attribute.name }, ATTRIBUTE_TRACES);
  spell(attribute.fields, fields, USE_FIELDS);
  const { brief, note } = attribute.embedded ?? {};
  if (attribute.embedded) spellField("embedding", spell({ brief, note }, {}), fields);
  return fields;
}

function overlaid(attribute: Attribute, defined: Attribute, { type }: Fields): Fields {
  const { fields } = attribute;
  const carried = spell(attribute, { type }, OVERLAY_TRACES);
  for (const name in fields) {
    const key = name as keyof typeof fields;
    if (fields[key] === defined.fields[key] || fields[key] === undefined || USE_FIELDS.has(key)) continue;
    carried[key] = undefined;
    spellField(key, fields[key], carried);
  }
  return carried;
}

function useOf(attribute: Attribute, holder: Kind, defined: Attribute, definition: Fields): Fields {
  const { requirement_level, role = "descriptive", sampling_relevant } = attribute.fields;
  const use: Fields = {};
  spellField("requirement_level", requirement_level, use);
  if (holder === "entity") use.role = role;
  if (holder === "span" && sampling_relevant) use.sampling_relevant = true;
  // Nearly every reference is the definition with a few fields laid over it, and the rest need not be spelled again.
  const isOverlay = attribute.type === defined.type && defined.mentions.every((it) => attribute.mentions.includes(it));
  const carried = isOverlay ? overlaid(attribute, defined, definition) : attributeOf(attribute);
  for (const key in isOverlay ? carried : { ...definition, ...carried }) {
    if (key !== "namespace" && !isSameJson(carried[key], definition[key])) use[key] = carried[key] ?? null;
  }
  return use;
}

function groupOf({ group, kind, name, parent, refines }: NamedGroup): Fields {
  const fields = spell(group, refines ? { kind, name, refines: parent } : { kind, name }, GROUP_TRACES);
  if (kind !== "attribute_group" && kind !== "group") fields.requirement_level ??= "recommended";
  if (kind === "span") {
    fields.span_kind ??= "internal";
    fields.span_name ??= spell({ note: group.dialect === 1 && !group.span_name ? group.name : undefined }, {});
  }
  return fields;
}

function normalize(registry: Registry, earlier?: Earlier): NormalizedDocument {
  const { schemaUrl, manifest, published, namespaces, component } = registry;
  const names = namesOf(registry);
  const definitions = byKind((): Record<string, Fields> => ({}));
  const provenance = byKind((): Record<string, Provenance> => ({}));
  let link: ReturnType<typeof namespaceLinker> | undefined;
  const add = (kind: Kind, key: string, fields: Fields, traces: Provenance): void => {
    if (fields.namespace !== undefined) {
      link ??= namespaceLinker(registry);
      if (fields.namespace === link.name(String(fields.name))) delete fields.namespace;
    }
    if (key !== fields.name && isSameJson(fields, getOwn(definitions[kind], String(fields.name)))) return;
    setOwn(definitions[kind], key, earlier?.definition(kind, key, fields) ?? fields);
    if (Object.values(traces).some(Boolean)) setOwn(provenance[kind], key, traces);
  };
  const foreign = (url?: string): string | undefined => (url === schemaUrl ? undefined : url);

  const usesOf = (attributes: readonly Attribute[], holder: Kind): Fields => {
    const uses: Record<string, Fields> = {};
    for (const attribute of attributes) {
      const { name } = attribute;
      // Of two references to one attribute, the firmer promise holds.
      if (
        Object.hasOwn(uses, name) &&
        firmness(attribute) <= FIRMNESS.indexOf(String(getOwn(uses, name)?.requirement_level))
      )
        continue;
      setOwn(
        uses,
        name,
        useOf(attribute, holder, names.attributes[name] ?? attribute, definitions.attribute[name] ?? {}),
      );
    }
    return uses;
  };

  for (const [key, attribute] of Object.entries(names.attributes)) {
    add("attribute", key, attributeOf(attribute), {
      source: foreign(attribute.ancestor),
      borrowed: names.borrowed.has(key) || undefined,
      embeds: attribute.embedded?.from,
      deprecated_in_plain_text: attribute.fields.deprecated?.reason === "unspecified" || undefined,
    });
  }
  for (const [key, entry] of Object.values(names.groups).flatMap((groups) => Object.entries(groups))) {
    const { group, kind, name, parent } = entry;
    const sources = [...(group.associated ?? [])].flatMap(([entity, { source }]) =>
      foreign(source) ? [[entity, source]] : [],
    );
    const v2Name = published ? name : subjectOf(group).name;
    const source = group.derived?.ancestor ?? group.provenance?.schema_url;
    const attributes =
      earlier?.uses(kind, key, group.attributes, definitions.attribute) ?? usesOf(group.attributes, kind);
    add(kind, key, Object.assign(groupOf(entry), { attributes }), {
      source: foreign(source) ?? group.via?.registry.schemaUrl,
      extends: parent,
      entity_sources: sources.length > 0 ? Object.fromEntries(sources) : undefined,
      v2_name: v2Name === name ? undefined : v2Name,
      deprecated_in_plain_text: group.deprecated?.reason === "unspecified" || undefined,
    });
  }
  for (const namespace of namespaces) {
    const fields = spell(namespace, { kind: "namespace" }, NAMESPACE_TRACES);
    add("namespace", freeKey(definitions.namespace, namespace.name), fields, {});
  }
  if (component) definitions.component.self = componentOf(component, (carried) => usesOf(carried, "component"));
  return {
    format_version: 1,
    schema_url: schemaUrl,
    version: manifest?.version,
    packaged: published && !published.isWhole ? true : undefined,
    definitions: definitions as Record<Kind, Record<string, Definition>>,
    provenance,
  };
}

const known = new WeakMap<Registry, NormalizedDocument>();

/** The same as `normalizedDocument` gives, but it shares what is unchanged with the document before an edit. */
export function normalizedAfter(registry: Registry, earlier?: Earlier): NormalizedDocument {
  const document = known.get(registry) ?? normalize(registry, earlier);
  known.set(registry, document);
  return document;
}

/** Built once for each registry. It shares values with the model, so neither may be changed. */
export const normalizedDocument = (registry: Registry): NormalizedDocument => normalizedAfter(registry);

// The resolved registry as a list of groups: what policies and templates read without --v2.
import type { AttributeFields, AttributeType, GroupFields, RequirementLevel } from "../definition/model.js";
import { setOwn } from "../json/value.js";
import type { Attribute, Embedding, Group, Lineage, Provenance, Registry } from "../resolve/model.js";
import { type Namespace, namespaceLinker, namespacesOf, usesNamespaces } from "./namespaces.js";

export type AttributeV1 = Omit<AttributeFields, "requirement_level"> & {
  readonly name: string;
  readonly type: AttributeType;
  readonly requirement_level: RequirementLevel;
  readonly prefix?: boolean;
  readonly embedded?: Embedding;
  readonly namespace?: string;
};

export type AttributeLineageV1 = {
  readonly source_group: string;
  readonly inherited_fields?: readonly string[];
  readonly locally_overridden_fields?: readonly string[];
};

export type LineageV1 = {
  readonly provenance: Provenance;
  readonly extends_group?: string;
  readonly attributes?: Readonly<Record<string, AttributeLineageV1>>;
  readonly includes_group?: readonly string[];
};

export type GroupV1 = Omit<GroupFields, "dialect" | "origin" | "span_name" | "requirement_level" | "visibility"> & {
  readonly attributes?: readonly AttributeV1[];
  readonly lineage?: LineageV1;
  readonly constraints?: readonly { readonly any_of: readonly (string | readonly string[])[] }[];
};

export type DocumentV1 = {
  readonly registry_url: string;
  readonly groups: readonly GroupV1[];
  readonly namespaces?: readonly Namespace[];
};

// In alphabetical order, as the lineage lists them.
const FIELDS = [
  ...(["annotations", "brief", "deprecated", "examples", "note"] as const),
  ...(["requirement_level", "role", "sampling_relevant", "stability", "tag"] as const),
];

export const unlessNone = <T>(items: readonly T[] | undefined): readonly T[] | undefined =>
  items?.length ? items : undefined;

function lineageOf({ sourceGroup, base, overrides }: Lineage): AttributeLineageV1 {
  const overridden = FIELDS.filter((field) => overrides.some((fields) => fields[field] !== undefined));
  // Weaver notes an inherited `annotations` or `role` only once something is laid over the attribute.
  const isTracked = (field: string): boolean => overrides.length > 0 || (field !== "annotations" && field !== "role");
  const inherited = FIELDS.filter(
    (field) => base[field] !== undefined && isTracked(field) && !overridden.includes(field),
  );
  return {
    source_group: sourceGroup,
    inherited_fields: unlessNone(inherited),
    locally_overridden_fields: unlessNone(overridden),
  };
}

function groupLineage({ type, via, provenance, parent, includes, attributes, derived }: Group): LineageV1 | undefined {
  // Weaver gives an attribute group that is imported from a package no lineage.
  if (!provenance || (type === "attribute_group" && via?.registry.published && !derived)) return undefined;
  let lineages: Record<string, AttributeLineageV1> | undefined;
  for (const { name, lineage, inheritedRef } of attributes) {
    if (!lineage) continue;
    lineages ??= {};
    if (inheritedRef && !Object.hasOwn(lineages, inheritedRef.name)) {
      const entry = lineageOf(inheritedRef.lineage);
      setOwn(lineages, inheritedRef.name, {
        ...entry,
        inherited_fields: [...(entry.inherited_fields ?? []), "prefix"].sort(),
      });
    }
    setOwn(lineages, name, lineageOf(lineage));
  }
  return { provenance, extends_group: parent?.id, attributes: lineages, includes_group: unlessNone(includes) };
}

function attributeV1({ name, type, fields, prefix, embedded }: Attribute, namespace?: string): AttributeV1 {
  return {
    name,
    type,
    brief: fields.brief || undefined,
    examples: fields.examples,
    tag: fields.tag,
    requirement_level: fields.requirement_level,
    sampling_relevant: fields.sampling_relevant,
    note: fields.note || undefined,
    stability: fields.stability,
    deprecated: fields.deprecated,
    prefix: prefix || undefined,
    annotations: fields.annotations,
    role: fields.role,
    embedded,
    namespace,
  };
}

export function documentV1(registry: Registry): DocumentV1 {
  const link = usesNamespaces(registry) ? namespaceLinker(registry) : undefined;
  const groups = registry.groups.map(
    (group): GroupV1 => ({
      id: group.id,
      type: group.type,
      brief: group.brief || undefined,
      note: group.note || undefined,
      prefix: group.prefix || undefined,
      stability: group.stability,
      deprecated: group.deprecated,
      attributes: unlessNone(group.attributes.map((attribute) => attributeV1(attribute, link?.attribute(attribute)))),
      span_kind: group.span_kind,
      events: unlessNone(group.events),
      metric_name: group.metric_name,
      instrument: group.instrument,
      unit: group.unit,
      name: group.name,
      lineage: groupLineage(group),
      display_name: group.display_name,
      body: group.body,
      entity_associations: unlessNone(group.entity_associations),
      annotations: group.annotations,
      constraints: unlessNone(group.anyOf)?.map((choices) => ({
        any_of: choices.map((names) => (names.length === 1 ? String(names[0]) : names)),
      })),
      namespace: link?.group(group),
    }),
  );
  return { registry_url: registry.checkout.location, groups, namespaces: link && namespacesOf(registry) };
}

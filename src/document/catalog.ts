// The resolved registry by namespace, in one shape for every dialect: what a target with `document: catalog` reads.
import type { AttributeFields, AttributeType, EnumMember, GroupType } from "../definition/model.js";
import { compareText, Double, getOwn, Int64, isJsonNumber, isJsonObject, type JsonObject } from "../json/value.js";
import type { Attribute, Component, ComponentAttribute, Group, Registry } from "../resolve/model.js";
import { definedAttributes } from "./defined-attributes.js";
import { namespaceLinker } from "./namespaces.js";
import { isRefinement, signalName, subjectOf } from "./signal-names.js";

const LISTS = {
  span: "spans",
  metric: "metrics",
  event: "events",
  entity: "entities",
  attribute_group: "attribute_groups",
} as const;

const UNEXPLAINED = { reason: "unspecified", note: "" };

type Lists = Record<"attributes" | (typeof LISTS)[keyof typeof LISTS], JsonObject[]>;

function typeOfValue(value: EnumMember["value"]): string {
  if (typeof value === "string" || typeof value === "boolean") return typeof value;
  return value instanceof Double || (typeof value === "number" && !Number.isInteger(value)) ? "double" : "int";
}

/** The type of the values that an attribute takes. An enum whose members disagree takes `any`. */
export function valueType(type: AttributeType): string {
  if (typeof type === "string") return /^template\[(.*)\]$/.exec(type)?.[1] ?? type;
  const types = [...new Set(type.members.map(({ value }) => typeOfValue(value)))].sort().join();
  if (types === "double,int") return "double";
  return types.includes(",") ? "any" : types || "string";
}

function generationSetting(annotations: JsonObject | undefined, name: string) {
  const settings = annotations?.code_generation;
  return isJsonObject(settings) ? getOwn(settings, name) : undefined;
}

function described(fields: Pick<AttributeFields, "brief" | "note" | "stability" | "deprecated" | "annotations">) {
  return {
    brief: fields.brief?.trim() ?? "",
    note: fields.note?.trim() || undefined,
    stability: fields.stability,
    deprecated: fields.deprecated ?? (fields.stability === "deprecated" ? UNEXPLAINED : undefined),
    excluded: generationSetting(fields.annotations, "exclude") === true || undefined,
  };
}

/** Any of the ways in which registries mark personal data. */
function isPersonal({ annotations = {} }: AttributeFields): true | undefined {
  const { personal_data, pii, privacy } = annotations;
  const sensitivity = isJsonObject(privacy) ? privacy.sensitivity : undefined;
  return Boolean(personal_data || pii) || /^(pii|personal)$/i.test(String(sensitivity)) || undefined;
}

/** `.nan` and `.inf` would reach a template as null, and no attribute holds an integer of over 64 bits. */
export function isWritable({ value }: EnumMember): boolean {
  if (value instanceof Int64) return BigInt.asIntN(64, value.value) === value.value;
  return !isJsonNumber(value) || Number.isFinite(Number(String(value)));
}

function membersOf(type: AttributeType, fields: AttributeFields) {
  const member = (given: EnumMember) => ({
    ...{ id: given.id, value: given.value, value_type: typeOfValue(given.value) },
    ...described({ ...given, stability: given.stability ?? fields.stability }),
  });
  return typeof type === "string" ? undefined : type.members.filter(isWritable).map(member);
}

function definitionOf({ name, type, embedded }: Attribute, fields: AttributeFields, namespace: string) {
  return {
    key: name,
    namespace,
    value_type: valueType(type),
    is_template: (typeof type === "string" && type.startsWith("template[")) || undefined,
    is_personal: isPersonal(fields),
    members: membersOf(type, fields),
    examples: fields.examples,
    embedded_from: embedded?.from,
    ...described(fields),
  };
}

type Definition = ReturnType<typeof definitionOf> & { readonly is_imported?: true };

/** The registry's own attributes, then those of dependencies that its signals use. */
function definitionsIn(registry: Registry, groups: readonly Pick<Group, "attributes">[]): Map<string, Definition> {
  const link = namespaceLinker(registry);
  const definitions = new Map<string, Definition>();
  for (const own of definedAttributes(registry)) {
    if (!definitions.has(own.name)) definitions.set(own.name, definitionOf(own, own.fields, link.attribute(own)));
  }
  for (const used of groups.flatMap(({ attributes }) => attributes)) {
    if (definitions.has(used.name)) continue;
    const definition = definitionOf(used, used.lineage?.base ?? used.fields, link.attribute(used));
    definitions.set(used.name, { ...definition, is_imported: true });
  }
  return definitions;
}

/** Members, and a note that the signal does not change, stay with the definition: they are most of a registry. */
function useOf({ name, type, fields }: Attribute, definition: Definition | undefined): JsonObject {
  const { requirement_level, sampling_relevant, role, examples } = fields;
  const own = described(fields);
  const defined = definition?.members ?? [];
  const hasMore = typeof type !== "string" && type.members.length > defined.length;
  return {
    key: name,
    namespace: definition?.namespace,
    value_type: definition?.value_type,
    is_template: definition?.is_template,
    is_enum: definition?.members && true,
    is_personal: isPersonal(fields),
    added_members: hasMore
      ? membersOf(type, fields)?.filter(({ id }) => !defined.some((known) => known.id === id))
      : undefined,
    ...{ requirement_level, sampling_relevant, role, examples },
    ...own,
    note: own.note === definition?.note ? undefined : own.note,
  };
}

function namedGroups(registry: Registry): { group: Group; id: string; name: string }[] {
  const { groups, published } = registry;
  const nameOf = (group: Group) =>
    (published || group.type === "entity" ? (group.metric_name ?? group.name) : undefined) ?? signalName(group);
  const own = groups.map((group) => {
    return { group, name: nameOf(group), id: isRefinement(group) ? subjectOf(group).name : nameOf(group) };
  });
  const refinements = (published?.refinements ?? []).map((group) => ({ group, id: group.id, name: nameOf(group) }));
  const seen = new Set<string>();
  return [...own, ...refinements]
    .filter(({ group }) => group.type !== "attribute_group" || published || group.visibility === "public")
    .filter(({ group, id }) => !seen.has(`${group.type} ${id}`) && seen.add(`${group.type} ${id}`))
    .sort((a, b) => compareText(a.id, b.id));
}

function componentOf({ name, brief, resource, scopes }: Component, definitions: ReadonlyMap<string, Definition>) {
  const uses = (attributes: readonly ComponentAttribute[]) =>
    attributes.map((attribute) => ({ ...useOf(attribute, definitions.get(attribute.name)), value: attribute.value }));
  return {
    ...{ name, brief, resource: { attributes: uses(resource.attributes) } },
    scopes: scopes.map(({ name, version, schemaUrl, library, attributes, signals }) => ({
      ...{ name, version, schema_url: schemaUrl, library, attributes: uses(attributes) },
      signals: signals.map(({ kind, name }) => ({ kind, id: name })),
    })),
  };
}

export function catalogDocument(registry: Registry): JsonObject {
  const link = namespaceLinker(registry);
  const groups = namedGroups(registry);
  const { component } = registry;
  const ofComponent = component ? [component.resource, ...component.scopes] : [];
  const definitions = definitionsIn(registry, [
    ...registry.groups,
    ...groups.map(({ group }) => group),
    ...ofComponent,
  ]);
  const namespaces = new Map<string, Lists & { name: string; brief?: string; note?: string }>();
  const namespace = (name: string) => {
    const lists = { attributes: [], spans: [], metrics: [], events: [], entities: [], attribute_groups: [] };
    const found = namespaces.get(name) ?? { name, ...lists };
    namespaces.set(name, found);
    return found;
  };
  for (const { name, brief, note } of registry.namespaces) Object.assign(namespace(name), { brief, note });
  for (const definition of [...definitions.values()].sort((a, b) => compareText(a.key, b.key))) {
    namespace(definition.namespace).attributes.push(definition);
  }
  for (const { group, id, name } of groups) {
    const list = (LISTS as Partial<Record<GroupType, keyof Lists>>)[group.type];
    if (!list) continue;
    // An entity such as `host` belongs with `host.name`, though its own name has no dot.
    const isNamespace = group.namespace === undefined && namespaces.has(id);
    namespace(isNamespace ? id : link.group(group))[list].push({
      ...{ id, name, ...described(group) },
      ...{ instrument: group.instrument, unit: group.unit, kind: group.span_kind, span_name: group.span_name?.note },
      name_templates: group.span_name?.templates,
      value_type: generationSetting(group.annotations, "metric_value_type"),
      ...{ body: group.body, entity_associations: group.entity_associations, any_of: group.anyOf },
      attributes: group.attributes.map((attribute) => useOf(attribute, definitions.get(attribute.name))),
    });
  }
  return {
    schema_url: registry.manifest && registry.schemaUrl,
    description: registry.manifest?.description,
    component: component && componentOf(component, definitions),
    namespaces: [...namespaces.values()].sort((a, b) => compareText(a.name, b.name)),
  };
}

// All that the page of one definition says.
import { unlessEmpty } from "../../definition/fields.js";
import type { AttributeType, Body, EnumMember } from "../../definition/model.js";
import { locate } from "../../document/locate.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonArray, type Json, type JsonObject } from "../../json/value.js";
import type { Attribute, Group, Registry } from "../../resolve/model.js";
import { stringifyYaml } from "../../yaml/stringify.js";
import { typeName } from "./index-part.js";
import type { Item } from "./items.js";
import type { Definition, Described, Member, Place, Use } from "./model.js";
import { relator, requirementOf } from "./relations.js";

const described = ({ brief, note, stability, deprecated }: Described): Described => ({
  brief: brief?.trim() || undefined,
  note: note?.trim() || undefined,
  stability,
  deprecated,
});

const code = (text: string | undefined): string | undefined => text && `\`\` ${text} \`\``;

const factsOf = (facts: Readonly<Record<string, string | undefined>>): Definition["facts"] =>
  Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value] as const] : []));

const annotationsOf = (annotations: JsonObject = {}) =>
  unlessEmpty(annotations) && stringifyYaml(annotations).trimEnd();

const memberOf = (member: EnumMember): Member => ({
  id: member.id,
  value: stringifyJson(member.value),
  ...described(member),
});

function examplesOf(examples: Json | undefined, type: string): string[] | undefined {
  if (examples === undefined || examples === null) return undefined;
  // For an attribute that holds a list, a flat list is one example.
  const isOne = !isJsonArray(examples) || (type.includes("[]") && !examples.some(isJsonArray));
  return (isOne ? [examples] : examples).map((example) => stringifyJson(example));
}

function attributeDefinition({ type, fields, embedded }: Attribute): Definition {
  return {
    ...described(fields),
    facts: factsOf({ Type: code(typeName(type)), "Embedded from": code(embedded?.from) }),
    examples: examplesOf(fields.examples, typeName(type)),
    members: typeof type === "string" ? undefined : type.members.map(memberOf),
    annotations: annotationsOf(fields.annotations),
  };
}

const valuesOf = (type?: AttributeType): string[] =>
  typeof type === "object" ? type.members.map(({ value }) => String(value)) : [];

function useOf({ name, type, fields }: Attribute, definition?: Attribute): Use {
  const known = new Set(valuesOf(definition?.type));
  const own = described(fields);
  const inherited = described(definition?.fields ?? {});
  return {
    name,
    type: typeName(type),
    ...requirementOf(fields.requirement_level),
    ...own,
    brief: own.brief === inherited.brief ? undefined : own.brief,
    note: own.note === inherited.note ? undefined : own.note,
    tags: [
      ...(fields.role === "identifying" ? ["identifying"] : []),
      ...(fields.sampling_relevant ? ["for sampling"] : []),
      ...valuesOf(type).flatMap((value) => (known.has(value) ? [] : `adds ${value}`)),
    ],
  };
}

function bodyFields(field: Body, prefix = ""): Use[] {
  const name = prefix + field.id;
  const tags = field.members?.map(({ value }) => String(value)) ?? [];
  return [
    { name, type: field.type, ...requirementOf(field.requirement_level), ...described(field), tags },
    ...(field.fields ?? []).flatMap((inner) => bodyFields(inner, `${name}.`)),
  ];
}

function groupDefinition(group: Group, attributes: ReadonlyMap<string, Attribute>): Definition {
  const choices = group.anyOf?.map((lists) => lists.map((names) => names.map(code).join(" and ")).join(", or "));
  const { templates = [], note } = group.span_name ?? {};
  const spanName = [templates.map(({ pattern }) => code(pattern)).join(", or else "), note];
  return {
    ...described(group),
    facts: factsOf({
      Instrument: code(group.instrument),
      Unit: code(group.unit),
      "Span kind": code(group.span_kind),
      "Span name": spanName.filter(Boolean).join("\n\n"),
      Requirement: group.requirement_level?.replace("_", "-"),
      "Needs one of": choices?.join("\n\n"),
      Events: group.events?.map(code).join(", "),
    }),
    attributes: group.attributes.map((used) => useOf(used, attributes.get(used.name))),
    body: group.body && bodyFields(group.body),
    annotations: annotationsOf(group.annotations),
  };
}

/** The instrumentation scopes that emit a signal, if the registry describes a component. */
function emitters({ component }: Registry, { group }: Item): string {
  const scopes = component?.scopes.filter(({ signals }) => signals.some((signal) => signal.group.id === group?.id));
  return (scopes ?? []).map(({ name }) => code(name)).join(", ");
}

export function definer(registry: Registry, items: readonly Item[]): (item: Item) => Definition {
  const relationsOf = relator(items);
  const attributes = new Map(items.flatMap(({ name, attribute }) => (attribute ? [[name, attribute] as const] : [])));
  return (item) => {
    const own = item.attribute ? attributeDefinition(item.attribute) : groupDefinition(item.group, attributes);
    return {
      ...own,
      facts: [...own.facts, ...factsOf({ "Emitted by": emitters(registry, item) })],
      ...relationsOf(item),
    };
  };
}

/** In the registry that defines it, if that is at hand. */
export function placeOf({ kind, name, source, registry }: Item, registries: readonly Registry[]): Place {
  const home = registries.find(({ schemaUrl }) => schemaUrl === source);
  return (home && locate(home, { kind, name })) ?? locate(registry, { kind, name }) ?? null;
}

// A baseline's definition as an entry of either dialect, for when its own lines cannot be copied.
import type { EnumMember } from "../../definition/model.js";
import type { Definition, Use } from "../../document/normalized-types.js";
import { parseJson } from "../../json/parse.js";
import { stringifyJson } from "../../json/stringify.js";
import type { Json, JsonObject } from "../../json/value.js";
import type { Attribute, Group, Registry } from "../../resolve/model.js";
import type { Dialect } from "../lists.js";
import { Refusal } from "../refusal.js";

const withoutUndefined = (value: object): JsonObject => parseJson(stringifyJson(value)) as JsonObject;

function described({ stability, deprecated, brief, note, annotations }: Omit<EnumMember, "id" | "value">) {
  const reason = deprecated?.reason === "unspecified" ? "uncategorized" : deprecated?.reason;
  return {
    stability,
    deprecated: deprecated && { ...deprecated, reason },
    brief: brief?.trim(),
    note: note?.trim() || undefined,
    annotations,
  };
}

export const memberAnew = (member: EnumMember): JsonObject =>
  withoutUndefined({ id: member.id, value: member.value, ...described(member) });

export function attributeAnew({ name, type, fields, namespace }: Attribute, dialect: Dialect): JsonObject {
  return withoutUndefined({
    [dialect === 1 ? "id" : "key"]: name,
    type: typeof type === "string" ? type : { members: type.members.map(memberAnew) },
    ...described(fields),
    examples: fields.examples,
    namespace,
  });
}

/** The members that a signal has of an enum beyond those of its definition. */
export function addedMembers({ roots }: Registry, { attributes }: Group, key: string): EnumMember[] {
  const membersOf = ({ type }: Partial<Attribute> = {}) => (typeof type === "object" ? type.members : []);
  const defined = membersOf(roots.get(key)?.attribute);
  const all = membersOf(attributes.find(({ name }) => name === key));
  return all.filter(({ id }) => defined.length > 0 && !defined.some((it) => it.id === id));
}

/** `hasRoles` is for an entity in a `groups:` file; definition/2 has a list for each role. */
export function referenceAnew(ref: string, use: Use, hasRoles: boolean, added: readonly EnumMember[]): JsonObject {
  const { requirement_level: level, condition, role, sampling_relevant, brief, note, examples, stability } = use;
  const plain = level === "recommended" ? undefined : level;
  const overrides = Object.entries({ brief, note, examples, stability }).filter(([, value]) => value !== null);
  return withoutUndefined({
    ref,
    type: added.length > 0 ? { members: added.map(memberAnew) } : undefined,
    requirement_level:
      condition !== undefined || level === "conditionally_required" ? { [level]: condition ?? "" } : plain,
    role: hasRoles && role === "identifying" ? role : undefined,
    sampling_relevant,
    ...Object.fromEntries(overrides),
  });
}

function ownKeys(group: Group, { kind, name }: Definition, dialect: Dialect): object {
  const { instrument, unit, span_kind, span_name, body } = group;
  if (dialect === 1) {
    const naming = kind === "metric" ? { metric_name: name } : kind === "span" ? {} : { name };
    return { id: `${kind}.${name}`, type: kind, ...naming, instrument, unit, span_kind, body };
  }
  if (kind === "attribute_group") return { id: name, visibility: "public" };
  if (kind === "entity") return { type: name };
  if (kind !== "span") return { name, instrument, unit };
  const templates = span_name?.templates?.map(({ pattern }) => pattern);
  return {
    type: name,
    kind: span_kind ?? "internal",
    name: { note: span_name?.note?.trim() ?? (templates ? undefined : ""), templates },
  };
}

/** It lists every attribute itself, since what it inherited them from may be gone. */
export function signalAnew(baseline: Registry, group: Group, definition: Definition, dialect: Dialect): JsonObject {
  const { kind, name, refines, attributes = {} } = definition;
  if (refines || kind === "group" || (dialect === 1 ? kind === "attribute_group" : group.body)) {
    throw new Refusal(`\`${name}\` cannot be copied from the baseline, nor written in the dialect of its file.`);
  }
  const listed = (role?: Use["role"]): Json[] | undefined => {
    const uses = Object.entries(attributes).filter(([, use]) => !role || use.role === role);
    return uses.length === 0
      ? undefined
      : uses.map(([ref, use]) => referenceAnew(ref, use, dialect === 1, addedMembers(baseline, group, ref)));
  };
  const hasRoleLists = kind === "entity" && dialect === 2;
  return withoutUndefined({
    ...ownKeys(group, definition, dialect),
    ...described(group),
    requirement_level: group.requirement_level,
    entity_associations: group.entity_associations,
    ...(hasRoleLists
      ? { identity: listed("identifying"), description: listed("descriptive") }
      : { attributes: listed() }),
  });
}

// The values that all dialects share, with their defaults and aliases settled.
import {
  compareText,
  Double,
  double,
  Int64,
  isJsonArray,
  isJsonNumber,
  type Json,
  type JsonObject,
} from "../json/value.js";
import type {
  AttributeFields,
  AttributeType,
  Body,
  Deprecated,
  EnumMember,
  RequirementLevel,
  Stability,
} from "./model.js";
import type {
  WrittenAttribute,
  WrittenBody,
  WrittenCommon,
  WrittenLevel,
  WrittenMember,
  WrittenType,
} from "./written.js";

export function stabilityOf({ stability }: Pick<WrittenCommon, "stability">): Stability | undefined {
  return stability === "experimental" ? "development" : stability;
}

export function deprecationOf({ deprecated }: WrittenCommon): Deprecated | undefined {
  if (deprecated === undefined) return undefined;
  if (typeof deprecated === "string") return { reason: "unspecified", note: deprecated };
  const { reason = "uncategorized", renamed_to, note } = deprecated;
  if (reason === "renamed") return { reason, renamed_to, note: note ?? `Replaced by \`${renamed_to}\`.` };
  return { reason, note: note ?? (reason === "obsoleted" ? "Obsoleted." : "Uncategorized.") };
}

export function annotationsOf({ annotations }: WrittenCommon): JsonObject | undefined {
  return annotations && Object.fromEntries(Object.entries(annotations).sort(([a], [b]) => compareText(a, b)));
}

export function unlessEmpty(annotations: JsonObject | undefined): JsonObject | undefined {
  return annotations && Object.keys(annotations).length > 0 ? annotations : undefined;
}

export function commonFields(written: WrittenCommon) {
  return {
    brief: written.brief,
    note: written.note,
    stability: stabilityOf(written),
    deprecated: deprecationOf(written),
    annotations: annotationsOf(written),
  };
}

export function levelOf(written: WrittenLevel): RequirementLevel {
  if (typeof written === "string") return written;
  const { conditionally_required, recommended, opt_in } = written;
  if (conditionally_required !== undefined) return { conditionally_required };
  return recommended !== undefined ? { recommended } : { opt_in: opt_in ?? "" };
}

const isDouble = (value: Json): boolean => value instanceof Double || (typeof value === "number" && value % 1 !== 0);
const leavesOf = (value: Json): Json[] => (isJsonArray(value) ? value.flatMap(leavesOf) : [value]);

function asDoubles(value: Json): Json {
  if (isJsonArray(value)) return value.map(asDoubles);
  return typeof value === "number" ? double(value) : value instanceof Int64 ? double(Number(value.value)) : value;
}

/** One double makes a list of numbers a list of doubles. */
function examplesOf(examples: Json): Json {
  if (!isJsonArray(examples) || typeof examples[0] === "string") return examples;
  const leaves = leavesOf(examples);
  return leaves.every(isJsonNumber) && leaves.some(isDouble) ? asDoubles(examples) : examples;
}

function membersOf(members: readonly WrittenMember[] = []): EnumMember[] {
  return members.map((member) => ({
    id: member.id ?? "",
    value: member.value ?? member.id ?? "",
    brief: member.brief,
    note: member.note,
    stability: stabilityOf(member),
    deprecated: deprecationOf(member),
    annotations: annotationsOf(member),
  }));
}

export const addedMembersOf = ({ type }: WrittenAttribute): EnumMember[] | undefined =>
  typeof type === "object" ? membersOf(type.members) : undefined;

/** The legacy `number` is a double only where an example shows it. */
export function typeOf(type: WrittenType = "any", examples: Json = null): AttributeType {
  if (typeof type !== "string") return { members: membersOf(type.members) };
  return type.startsWith("number")
    ? type.replace("number", leavesOf(examples).some(isDouble) ? "double" : "int")
    : type;
}

export function attributeFields(written: WrittenAttribute): AttributeFields {
  const fields: { -readonly [Key in keyof AttributeFields]: AttributeFields[Key] } = {};
  const { required, requirement_level, examples = written.example } = written;
  if (written.brief !== undefined) fields.brief = written.brief;
  if (examples !== undefined) fields.examples = examplesOf(examples);
  if (written.tag !== undefined) fields.tag = written.tag;
  if (requirement_level !== undefined) fields.requirement_level = levelOf(requirement_level);
  else if (required === "always") fields.requirement_level = "required";
  else if (required) fields.requirement_level = { conditionally_required: required.conditional ?? "" };
  if (written.sampling_relevant !== undefined) fields.sampling_relevant = written.sampling_relevant;
  if (written.note !== undefined) fields.note = written.note;
  if (written.stability !== undefined) fields.stability = stabilityOf(written);
  if (written.deprecated !== undefined) fields.deprecated = deprecationOf(written);
  if (written.annotations !== undefined) fields.annotations = annotationsOf(written);
  if (written.role !== undefined) fields.role = written.role;
  return fields;
}

export function bodyOf(written: WrittenBody): Body {
  const { type = "undefined", id = "", examples } = written;
  return {
    type,
    id,
    brief: written.brief || undefined,
    note: written.note || undefined,
    stability: stabilityOf(written),
    examples: examples === undefined ? undefined : examplesOf(examples),
    requirement_level: levelOf(written.requirement_level ?? "recommended"),
    fields: type.startsWith("map") ? (written.fields ?? []).map(bodyOf) : undefined,
    members: type === "enum" ? membersOf(written.members) : undefined,
  };
}

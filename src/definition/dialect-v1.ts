// `groups:` files, the legacy syntax included.
import { embedsOf } from "./embeds.js";
import {
  addedMembersOf,
  annotationsOf,
  attributeFields,
  bodyOf,
  deprecationOf,
  stabilityOf,
  typeOf,
} from "./fields.js";
import { narrowingOf } from "./imports.js";
import {
  type AttributeEntry,
  type GroupDefinition,
  type GroupType,
  inside,
  type LegacyUse,
  type Origin,
  type Reference,
} from "./model.js";
import { spanNameOf } from "./span-name.js";
import type { WrittenAttribute, WrittenGroup } from "./written.js";

const REFERENCE_KEYS = [
  ["ref", "undefined"],
  ["metric_ref", "metric"],
  ["event_ref", "event"],
  ["span_ref", "span"],
  ["entity_ref", "entity"],
  ["attribute_group_ref", "attribute_group"],
] as const;

function noteLegacy(written: WrittenAttribute, { path }: Origin, legacy: LegacyUse[]): void {
  const { type, examples, required, requirement_level } = written;
  if (required !== undefined) {
    const level = required === "always" ? "required" : "conditionally_required";
    legacy.push({ syntax: "required", path: [...path, "required"], meaning: requirement_level ? undefined : level });
  }
  if (typeof type === "string" && type.startsWith("number")) {
    legacy.push({ syntax: "number", path: [...path, "type"], meaning: String(typeOf(type, examples)) });
  }
  if (typeof type === "object" && type.allow_custom_values !== undefined) {
    legacy.push({ syntax: "allow_custom_values", path: [...path, "type", "allow_custom_values"] });
  }
}

function entriesOf({ attributes = [], prefix }: WrittenGroup, group: Origin, legacy: LegacyUse[]): AttributeEntry[] {
  const entries: AttributeEntry[] = [];
  for (const [index, written] of attributes.entries()) {
    const origin = inside(group, "attributes", index);
    const fields = attributeFields(written);
    noteLegacy(written, origin, legacy);
    if (written.ref !== undefined)
      entries.push({ name: written.ref, fields, members: addedMembersOf(written), prefix: written.prefix, origin });
    else if (written.id !== undefined) {
      const name = prefix ? `${prefix}.${written.id}` : written.id;
      entries.push({
        name,
        type: typeOf(written.type, written.examples),
        fields,
        namespace: written.namespace,
        origin,
      });
    }
  }
  return entries;
}

function identityOf(written: WrittenGroup, origin: Origin): { id?: string; type: GroupType; reference?: Reference } {
  for (const [key, type] of written.id === undefined ? REFERENCE_KEYS : []) {
    const name = written[key];
    if (name === undefined) continue;
    return { id: name.slice(name.lastIndexOf(":") + 1), type, reference: { name, origin: inside(origin, key) } };
  }
  return { id: written.id, type: written.type === "resource" ? "entity" : (written.type ?? "undefined") };
}

export function groupOf(written: WrittenGroup, origin: Origin, legacy: LegacyUse[]): GroupDefinition {
  const { id = "", type, reference } = identityOf(written, origin);
  if (written.constraints) legacy.push({ syntax: "constraints", path: [...origin.path, "constraints"] });
  return {
    id,
    type,
    dialect: 1,
    brief: written.brief,
    note: written.note,
    stability: stabilityOf(written),
    deprecated: deprecationOf(written),
    annotations: annotationsOf(written),
    prefix: written.prefix,
    span_kind: written.span_kind,
    events: written.events,
    metric_name: written.metric_name,
    instrument: written.instrument,
    unit: written.unit,
    name: written.name,
    display_name: written.display_name,
    body: written.body && bodyOf(written.body),
    entity_associations: written.entity_associations,
    requirement_level: written.requirement_level,
    visibility: written.visibility,
    span_name: written.span_name && spanNameOf(written.span_name),
    includes: written.include_groups?.map((name, index) => ({ name, origin: inside(origin, "include_groups", index) })),
    namespace: written.namespace,
    origin,
    attributes: entriesOf(written, origin, legacy),
    extends: written.extends === undefined ? undefined : { name: written.extends, origin: inside(origin, "extends") },
    constraints: written.constraints?.map(({ include, any_of }, index) => ({
      include: include ? { name: include, origin: inside(origin, "constraints", index, "include") } : undefined,
      any_of: any_of?.map((names) => [names].flat()),
    })),
    narrowing: narrowingOf(written, origin),
    embeds: written.embed && embedsOf(written.embed, written.prefix || id.replace(/^registry\./, ""), origin),
    reference,
  };
}

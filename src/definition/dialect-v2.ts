// definition/2 files. Each entry becomes the group that Weaver's v1 document shows for it.
import path from "node:path";
import { embedsOf } from "./embeds.js";
import { addedMembersOf, attributeFields, commonFields, typeOf, unlessEmpty } from "./fields.js";
import { narrowingOf } from "./imports.js";
import {
  type AttributeEntry,
  type AttributeFields,
  type GroupDefinition,
  type GroupType,
  inside,
  type Origin,
  type Reference,
  type SourceFile,
} from "./model.js";
import { spanNameOf } from "./span-name.js";
import type { SignalList, WrittenAttribute, WrittenFile, WrittenSignal } from "./written.js";

const LISTS: readonly (readonly [SignalList, GroupType])[] = [
  ["entities", "entity"],
  ["events", "event"],
  ["metrics", "metric"],
  ["spans", "span"],
  ["attribute_groups", "attribute_group"],
  ["entity_refinements", "entity"],
  ["event_refinements", "event"],
  ["metric_refinements", "metric"],
  ["span_refinements", "span"],
];
const ROLES = { attributes: undefined, identity: "identifying", description: "descriptive" } as const;

function fieldsOf(written: WrittenAttribute): AttributeFields {
  const isBlank = written.annotations && !unlessEmpty(written.annotations);
  return attributeFields(isBlank ? { ...written, annotations: undefined } : written);
}

function listed(written: WrittenSignal, group: Origin): { attributes: AttributeEntry[]; includes: Reference[] } {
  const attributes: AttributeEntry[] = [];
  const includes: Reference[] = [];
  for (const list of ["attributes", "identity", "description"] as const) {
    for (const [index, entry] of (written[list] ?? []).entries()) {
      const origin = inside(group, list, index);
      const fields = fieldsOf(ROLES[list] ? { ...entry, role: ROLES[list] } : entry);
      if (entry.ref_group !== undefined) includes.push({ name: entry.ref_group, origin: inside(origin, "ref_group") });
      else if (entry.ref !== undefined)
        attributes.push({ name: entry.ref, fields, members: addedMembersOf(entry), origin });
    }
  }
  return { attributes, includes };
}

export function signalOf(written: WrittenSignal, type: GroupType, origin: Origin): GroupDefinition {
  const { ref, id } = written;
  const name = id ?? written.type ?? (typeof written.name === "string" ? written.name : "");
  const common = commonFields(written);
  return {
    id: id ?? `${type}.${name}`,
    type,
    dialect: 2,
    ...common,
    brief: written.visibility === "internal" ? name : common.brief,
    annotations: unlessEmpty(common.annotations),
    span_kind: written.kind,
    span_name: typeof written.name === "object" ? spanNameOf(written.name) : undefined,
    metric_name: type === "metric" && id === undefined ? name : undefined,
    instrument: written.instrument,
    unit: written.unit,
    name: type === "metric" || type === "attribute_group" ? undefined : name,
    entity_associations: written.entity_associations,
    requirement_level: written.requirement_level,
    visibility: written.visibility,
    namespace: written.namespace,
    origin,
    ...listed(written, origin),
    narrowing: narrowingOf(written, origin),
    extends: ref === undefined ? undefined : { name: `${type}.${ref}`, origin: inside(origin, "ref") },
  };
}

export function definitionOf(written: WrittenAttribute, origin: Origin): AttributeEntry {
  const { key = "", namespace } = written;
  return { name: key, type: typeOf(written.type, written.examples), fields: fieldsOf(written), namespace, origin };
}

/** The group that holds a file's own attributes, and those that its namespaces embed. It is named after the file. */
export function fileGroupOf({ attributes = [], namespaces = [] }: WrittenFile, file: SourceFile): GroupDefinition[] {
  const embeds = namespaces.flatMap(({ embed, name = "" }, index) =>
    embedsOf(embed, name, { file, path: ["namespaces", index] }),
  );
  if (attributes.length === 0 && embeds.length === 0) return [];
  const folders = file.provenance.split("/").filter((part) => !/^\.{0,2}$/.test(part));
  const id = ["registry", ...folders.map((part) => path.posix.parse(part).name)].join(".");
  const origin = { file, path: [attributes.length > 0 ? "attributes" : "namespaces"] };
  const entries = attributes.map((written, index) => definitionOf(written, inside(origin, index)));
  return [{ id, type: "attribute_group", dialect: 2, brief: "<synthetic v2>", origin, attributes: entries, embeds }];
}

export function signalsOf(written: WrittenFile, file: SourceFile): GroupDefinition[] {
  return LISTS.flatMap(([list, type]) =>
    (written[list] ?? []).map((entry, index) => signalOf(entry, type, { file, path: [list, index] })),
  );
}

// What a `before_resolution` policy sees: one file, as written, with the defaults that Weaver fills in.
import { attributeFields, commonFields, levelOf, typeOf, unlessEmpty } from "../definition/fields.js";
import type { AttributeEntry, DefinitionFile, GroupDefinition } from "../definition/model.js";
import { spanNameOf } from "../definition/span-name.js";
import type { WrittenAttribute, WrittenFile, WrittenSignal } from "../definition/written.js";
import type { Json, JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import { unlessNone } from "./v1.js";

export type FileInput = {
  /** The path that Weaver reports as a violation's provenance. */
  readonly file: string;
  /** The file's place in `registry.files`. */
  readonly index: number;
  readonly input: JsonObject;
};

function entryV1({ name, type, fields, prefix, members }: AttributeEntry, group: GroupDefinition): JsonObject {
  if (type === undefined)
    return { ref: name, type: members && { members }, annotations: null, ...fields, prefix: prefix || undefined };
  const id = group.prefix ? name.slice(group.prefix.length + 1) : name;
  return { id, type, brief: null, requirement_level: "recommended", note: "", annotations: null, ...fields };
}

const COPIED = [
  ...(["id", "type", "stability", "deprecated", "span_kind", "metric_name", "instrument", "unit"] as const),
  ...(["name", "display_name", "body", "annotations"] as const),
];

function groupV1(group: GroupDefinition): JsonObject {
  return {
    ...Object.fromEntries(COPIED.map((key) => [key, group[key]])),
    brief: group.brief ?? "",
    note: group.note || undefined,
    prefix: group.prefix || undefined,
    extends: group.extends?.name,
    ref: group.reference?.name,
    inherit_attributes: group.narrowing?.kept?.map(({ name }) => name),
    exclude_attributes: unlessNone(group.narrowing?.dropped.map(({ name }) => name)),
    attributes: unlessNone(group.attributes.map((entry) => entryV1(entry, group))),
    events: unlessNone(group.events),
    entity_associations: unlessNone(group.entity_associations),
  };
}

/** An entry of a definition/2 file at any depth: its own keys, with aliases settled and empty ones dropped. */
function entryV2(written: WrittenAttribute | WrittenSignal): JsonObject {
  const { key, type, examples, requirement_level: level, ref } = written as WrittenAttribute;
  const { attributes, identity, description, entity_associations, id, name } = written as WrittenSignal;
  const common = commonFields(written);
  const isRefinement = ref !== undefined && id !== undefined;
  return {
    ...(written as JsonObject),
    ...common,
    note: ref === undefined ? common.note || undefined : common.note,
    annotations: unlessEmpty(common.annotations),
    name: typeof name === "object" ? spanNameOf(name) : name,
    type: key === undefined ? (type as Json | undefined) : typeOf(type, examples),
    examples: attributeFields({ examples }).examples,
    requirement_level: level && levelOf(level),
    attributes: unlessNone(attributes?.map(entryV2)),
    identity: isRefinement ? unlessNone(identity?.map(entryV2)) : identity?.map(entryV2),
    description: unlessNone(description?.map(entryV2)),
    entity_associations: unlessNone(entity_associations),
  };
}

function inputOf(file: DefinitionFile): JsonObject {
  const {
    file_format: _format,
    version: _version,
    groups: _groups,
    imports,
    namespaces,
    component,
    ...lists
  } = file.value as WrittenFile;
  const shared = { imports, namespaces: namespaces as Json | undefined, component: component as Json | undefined };
  if (file.dialect === 1) {
    const groups = file.groups.filter(({ origin }) => origin.path[0] === "groups").map(groupV1);
    return { file_format: "definition/1", groups, ...shared };
  }
  const entries = Object.entries(lists).map(([list, written]) => [list, unlessNone(written.map(entryV2))]);
  return { file_format: "definition/2", ...Object.fromEntries(entries), ...shared };
}

export function beforeResolutionInputs({ files }: Registry): FileInput[] {
  return files.map((file, index) => ({ file: file.provenance, index, input: inputOf(file) }));
}

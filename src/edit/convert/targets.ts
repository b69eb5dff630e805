// Which list of a definition/2 file takes each group, and why some groups have none.
import { type DefinitionFile, type GroupDefinition, inside, type Origin } from "../../definition/model.js";
import { locationOf } from "../../definition/problems.js";
import type { SignalList, WrittenAttribute, WrittenGroup } from "../../definition/written.js";
import { type JsonObject, valueAtPath } from "../../json/value.js";
import { isRefinement, ownName } from "../../resolve/group-names.js";
import type { Group, Registry } from "../../resolve/model.js";
import { Refusal } from "../refusal.js";

export type Target = {
  readonly written: WrittenGroup;
  /** Nothing for a group that only holds definitions of attributes, which move to the top of the file. */
  readonly list?: SignalList;
  /** A signal's name, or the name of the signal that a refinement refines. */
  readonly name: string;
  /** Set for an attribute group that other registries will see. */
  readonly isPublic?: boolean;
};

/** The ids of the groups that the registry's own groups build on, and of those that are used outside it. */
export type Uses = { readonly inherited: ReadonlySet<string>; readonly shared: ReadonlySet<string> };

const COMMON = ["id", "type", "brief", "note", "stability", "deprecated", "attributes", "extends"];
const SIGNAL = [...COMMON, "annotations", "namespace", "requirement_level"];
const KINDS: Readonly<Record<string, { list: SignalList; keys: readonly string[]; needs: readonly string[] }>> = {
  attribute_group: { list: "attribute_groups", keys: [...COMMON, "display_name", "visibility"], needs: [] },
  metric: {
    list: "metrics",
    keys: [...SIGNAL, "entity_associations", "metric_name", "instrument", "unit"],
    needs: ["brief", "stability", "metric_name", "instrument", "unit"],
  },
  span: {
    list: "spans",
    keys: [...SIGNAL, "entity_associations", "span_kind", "name", "span_name"],
    needs: ["brief", "stability", "span_kind"],
  },
  event: { list: "events", keys: [...SIGNAL, "entity_associations", "name"], needs: ["brief", "stability", "name"] },
  entity: { list: "entities", keys: [...SIGNAL, "name"], needs: ["brief", "stability"] },
};
const NARROWING = ["inherit_attributes", "exclude_attributes"];
const RUN_FIX = "Run `semgate fix` first.";

function refuse(origin: Origin, message: string, help?: string): never {
  throw new Refusal(message, { location: locationOf(origin, "key"), help });
}

function refuseMissing(origin: Origin, name: string, keys: readonly string[]): void {
  const missing = keys.find((key) => valueAtPath(origin.file.value, [...origin.path, key]) === undefined);
  if (missing) refuse(origin, `\`${name}\` has no \`${missing}\`, which definition/2 requires.`);
}

function refuseFreeText(origin: Origin, { deprecated }: WrittenAttribute | WrittenGroup): void {
  if (typeof deprecated !== "string") return;
  refuse(inside(origin, "deprecated"), "definition/2 has no deprecation in plain text.", RUN_FIX);
}

function checkAttribute(attribute: WrittenAttribute, origin: Origin, { type }: GroupDefinition): void {
  refuseFreeText(origin, attribute);
  if (attribute.id !== undefined) refuseMissing(origin, attribute.id, ["brief", "stability"]);
  const misplaced = [
    "tag",
    "prefix",
    ...(type === "span" ? [] : ["sampling_relevant"]),
    ...(type === "entity" ? [] : ["role"]),
  ];
  const key = misplaced.find((name) => Object.hasOwn(attribute, name));
  if (key) refuse(inside(origin, key), `definition/2 has no \`${key}\` on the attributes of ${article(type)}.`);
}

const article = (type: string): string => `${/^[aeiou]/.test(type) ? "an" : "a"} ${type.replace("_", " ")}`;

function checkKeys(group: GroupDefinition, written: WrittenGroup, keys: readonly string[]): void {
  const { origin, type } = group;
  const key = Object.keys(written).find((name) => !keys.includes(name));
  const help = key === "prefix" ? RUN_FIX : undefined;
  if (key) refuse(inside(origin, key), `definition/2 has no \`${key}\` on ${article(type)}.`, help);
  if (type !== "attribute_group") refuseFreeText(origin, written);
  for (const [index, attribute] of (written.attributes ?? []).entries()) {
    checkAttribute(attribute, inside(origin, "attributes", index), group);
  }
}

function refinementTarget(group: Group, written: WrittenGroup): Target {
  const { id, type, origin, parent } = group;
  const name = parent?.id.slice(type.length + 1) ?? "";
  const own = written.metric_name ?? (type === "span" ? undefined : written.name);
  if (parent?.id !== `${type}.${name}` || (own !== undefined && own !== name)) {
    const message = `\`${id}\` extends ${article(type)} of another name, which definition/2 cannot say.`;
    refuse(inside(origin, "extends"), message, "Move the shared attributes to an attribute group, and extend that.");
  }
  return { written, list: `${type}_refinements` as SignalList, name };
}

function checkParent({ id, extends: parent }: GroupDefinition, { files }: Registry): void {
  if (!parent || files.some(({ groups }) => groups.some((it) => it.id === parent.name && it.id !== id))) return;
  refuse(parent.origin, `\`${id}\` extends a group of a dependency, which Weaver's \`ref_group\` cannot reach.`);
}

function checkEntity({ id, origin }: GroupDefinition, { attributes = [], extends: parent }: WrittenGroup): void {
  if (parent !== undefined) refuse(inside(origin, "extends"), "In definition/2 an entity lists all its attributes.");
  if (attributes.some(({ role }) => role === "identifying")) return;
  const help = "Give `role: identifying` to the attributes that tell one from another.";
  refuse(origin, `\`${id}\` has no identifying attribute, which definition/2 requires.`, help);
}

/** Throws a Refusal at the first thing in the file that definition/2 cannot hold. */
export function targetsOf(file: DefinitionFile, registry: Registry, { inherited, shared }: Uses): Target[] {
  const legacy = file.legacy.find(({ syntax }) => syntax !== "version");
  if (legacy) {
    const help = legacy.syntax === "constraints" ? undefined : RUN_FIX;
    refuse({ file, path: legacy.path }, `definition/2 has no \`${legacy.syntax}\`.`, help);
  }
  const groups = file.groups.filter(({ origin }) => origin.path[0] === "groups");
  return groups.map((group) => {
    const { id, type, origin, attributes } = group;
    const written = valueAtPath(file.value, origin.path) as JsonObject as WrittenGroup;
    if (group.reference) refuse(origin, "definition/2 has no reference to a whole group of a dependency.");
    const kind = KINDS[type] ?? refuse(origin, `definition/2 has no list for \`${id}\`, whose type is ${type}.`);
    const resolved = registry.groups.find((it) => it.origin === origin);
    const refines = resolved && isRefinement(resolved);
    checkKeys(group, written, refines ? [...kind.keys, ...NARROWING] : kind.keys);
    if (refines) return refinementTarget(resolved, written);
    checkParent(group, registry);
    if (type === "attribute_group" && (written.visibility ?? (shared.has(id) && "public")) === "public") {
      refuseMissing(origin, id, ["brief"]);
      refuseFreeText(origin, written);
      return { written, list: kind.list, name: id, isPublic: true };
    }
    if (type === "attribute_group") {
      const onlyDefines = attributes.every((it) => it.type && !it.fields.requirement_level) && !group.extends;
      const isNeeded = !onlyDefines || attributes.length === 0 || inherited.has(id);
      return { written, list: isNeeded ? kind.list : undefined, name: id };
    }
    refuseMissing(origin, id, kind.needs);
    if (type === "entity") checkEntity(group, written);
    const name = resolved ? ownName(resolved) : id;
    if (inherited.has(id) && id !== `${type}.${name}`) {
      const message = `Other groups extend \`${id}\`, which definition/2 would call \`${type}.${name}\`.`;
      refuse(inside(origin, "id"), message, "Give it that id, here and where it is extended.");
    }
    return { written, list: kind.list, name };
  });
}

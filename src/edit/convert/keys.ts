// Respells the keys of a group where it stands.
import { deprecationOf } from "../../definition/fields.js";
import type { WrittenCommon, WrittenGroup } from "../../definition/written.js";
import type { JsonPath } from "../../json/value.js";
import type { Operation } from "../yaml/operation.js";
import type { Target } from "./targets.js";

/** What a signal says of an attribute. In definition/2 it goes on the reference, never on the definition. */
export const USAGE_KEYS = ["requirement_level", "sampling_relevant"] as const;

const PROSE_KEYS = ["display_name", "brief", "note", "stability", "deprecated"];

const removing = (written: object, keys: readonly string[], ...at: JsonPath): Operation[] =>
  keys.filter((key) => Object.hasOwn(written, key)).map((key) => ({ op: "remove", path: [...at, key] }));

const renaming = (from: string, to: string): Operation => ({ op: "rename", path: [from], to });

/** The id gives its place to the name, which so stays on the entry's first line. */
const naming = (key: string, value: string): Operation[] => [{ op: "set", path: ["id"], value }, renaming("id", key)];

/** Weaver supplies a deprecation's note in a `groups:` file, but requires it in definition/2. */
function statedNote(written: WrittenCommon, ...at: JsonPath): Operation[] {
  const { reason, note = "" } = deprecationOf(written) ?? { reason: "renamed" };
  return reason === "renamed" ? [] : [{ op: "set", path: [...at, "deprecated", "note"], value: note }];
}

function spanName(written: WrittenGroup, isRequired: boolean): Operation[] {
  if (written.span_name) return [...removing(written, ["name"]), renaming("span_name", "name")];
  if (written.name !== undefined) return [{ op: "nest", path: ["name"], under: "note" }];
  return isRequired ? [{ op: "set", path: ["name"], value: { note: "" }, after: "span_kind" }] : [];
}

/** A public group needs a stability. One without is read as `development`. */
function publicKeys({ visibility, stability }: WrittenGroup): Operation[] {
  const missing = { stability: stability ? undefined : "development", visibility: visibility ? undefined : "public" };
  return Object.entries(missing).flatMap(([key, value]) =>
    value ? [{ op: "set", path: [key], value, after: "id" }] : [],
  );
}

function ownKeys({ written, list, name, isPublic }: Target): Operation[] {
  const without = (...keys: string[]): Operation[] => removing(written, keys);
  switch (list) {
    case undefined:
      return [];
    case "attribute_groups":
      if (isPublic) return [...publicKeys(written), ...without("type", "display_name")];
      return [{ op: "set", path: ["visibility"], value: "internal", after: "id" }, ...without("type", ...PROSE_KEYS)];
    case "metrics":
      return [...without("type", "metric_name"), ...naming("name", name)];
    case "events":
      return [...without("type", "name"), ...naming("name", name)];
    case "entities":
      return [...without("type", "name"), ...naming("type", name)];
    case "spans":
      return [...without("type"), ...naming("type", name), ...spanName(written, true), renaming("span_kind", "kind")];
    default:
      return [
        { op: "set", path: ["ref"], value: name, after: "id" },
        ...without("type", "extends", "metric_name", "instrument", "unit", "span_kind", "requirement_level"),
        ...(list === "span_refinements" ? spanName(written, false) : without("name")),
      ];
  }
}

export function attributeKeys({ written: { attributes = [] } }: Target): Operation[] {
  return attributes.flatMap((attribute, index): Operation[] => {
    const at = ["attributes", index];
    const common = [...statedNote(attribute, ...at), ...removing(attribute, ["role"], ...at)];
    if (attribute.id === undefined) return common;
    return [...common, ...removing(attribute, USAGE_KEYS, ...at), { op: "rename", path: [...at, "id"], to: "key" }];
  });
}

function inheritance({ written, list }: Target): Operation[] {
  if (written.extends === undefined || list?.endsWith("_refinements")) return [];
  return [
    { op: "add", path: ["attributes"], index: 0, value: { ref_group: written.extends } },
    { op: "remove", path: ["extends"] },
  ];
}

export function groupKeys(target: Target): Operation[] {
  const isSignal = target.written.type !== "attribute_group" || target.isPublic;
  return [...(isSignal ? statedNote(target.written) : []), ...ownKeys(target), ...inheritance(target)];
}

// What kind of definition the name at a path refers to.
import { IMPORT_KINDS } from "../../definition/model.js";
import { getOwn, type Json, type JsonPath, valueAtPath } from "../../json/value.js";

export type Role = {
  /** `attribute`, `member`, a group's type, or `group` for any group. */
  readonly kind: string;
  /** Whether a group is named by its id, and not as a signal. */
  readonly byId?: boolean;
  /** Whether only a dependency can have it. */
  readonly isForeign?: boolean;
};

/** The kind that a list such as `metrics` or `metric_refinements` holds. */
const kindIn = (list = ""): string => getOwn<string>(IMPORT_KINDS, list) ?? list.replace(/_refinements$|s$/, "");

/** A path is matched as its keys, with `#` for each index. */
const ROLES: readonly (readonly [RegExp, (match: string | undefined) => Role])[] = [
  [/\b(?:attributes|identity|description)\.#\.(?:ref|from)$/, () => ({ kind: "attribute" })],
  [/(?:_attributes|^imports\.\w+\.#\.attributes|\.any_of(?:\.#)?)\.#$/, () => ({ kind: "attribute" })],
  [/\.ref_group$/, () => ({ kind: "attribute_group", byId: true })],
  [/^groups\.#\.(?:extends|include_groups\.#|constraints\.#\.include)$/, () => ({ kind: "group", byId: true })],
  [/^groups\.#\.ref$/, () => ({ kind: "group", byId: true, isForeign: true })],
  [/^groups\.#\.(\w+)_ref$/, (kind = "") => ({ kind, isForeign: true })],
  [/^imports\.(\w+)\.#(?:\.name)?$/, (list) => ({ kind: kindIn(list), isForeign: true })],
  [/^(\w+_refinements)\.#\.ref$/, (list) => ({ kind: kindIn(list) })],
  [
    /^(?:component\.(?:emits|resource)|groups\.#)\.(spans|metrics|events|entities)\.#$/,
    (list) => ({ kind: kindIn(list) }),
  ],
  [/\.entity_associations\.(?:#\.(?:one|all)_of\.)*#$/, () => ({ kind: "entity" })],
];

/** A definition is renamed to another of its kind. */
function successorRole(value: Json, owner: JsonPath): Role {
  const list = String(owner.at(-2));
  if (list === "identity" || list === "description") return { kind: "attribute" };
  if (list !== "groups") return { kind: kindIn(list) };
  const type = String(valueAtPath(value, [...owner, "type"]));
  return { kind: type === "resource" ? "entity" : type };
}

export function roleAt(value: Json, path: JsonPath): Role | undefined {
  const keys = path.map((step) => (typeof step === "number" ? "#" : step)).join(".");
  if (keys.includes(".annotations.")) return undefined;
  if (keys.endsWith(".deprecated.renamed_to")) return successorRole(value, path.slice(0, -2));
  for (const [pattern, roleOf] of ROLES) {
    const match = pattern.exec(keys);
    if (match) return roleOf(match[1]);
  }
  return undefined;
}

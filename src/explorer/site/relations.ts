import type { RequirementLevel } from "../../definition/model.js";
import type { Subject } from "../../findings/finding.js";
import { isJsonObject, type Json } from "../../json/value.js";
import type { Item } from "./items.js";
import { type Definition, keyOf, type Requirement, type User } from "./model.js";

export function requirementOf(requirement: RequirementLevel): Requirement {
  if (typeof requirement === "string") return { level: requirement };
  const [level = "", condition] = Object.entries(requirement)[0] ?? [];
  return { level, condition };
}

const namesIn = (association: Json | undefined): string[] => {
  if (typeof association === "string") return [association];
  if (Array.isArray(association)) return association.flatMap(namesIn);
  return isJsonObject(association) ? Object.values(association).flatMap(namesIn) : [];
};

const entitiesOf = ({ group }: Item): Subject[] =>
  [...new Set(namesIn(group?.entity_associations))].map((name) => ({ kind: "entity", name }));

function successorOf({ attribute, group }: Item): string | undefined {
  return (attribute?.fields ?? group)?.deprecated?.renamed_to;
}

const parentOf = ({ kind, name, parent }: Item): Subject | undefined =>
  parent === undefined || parent === name ? undefined : { kind, name: parent };

function add<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

type Related = Pick<Definition, "usedBy" | "refines" | "refinements" | "entities" | "formerNames" | "laterNames">;

/** Gives a function from a definition to those that use it, refine it, or had its name. */
export function relator(items: readonly Item[]): (item: Item) => Related {
  const users = new Map<string, User[]>();
  const refinements = new Map<string, Subject[]>();
  const predecessors = new Map<string, string[]>();
  const successors = new Map<string, string>();
  for (const item of items) {
    const { kind, name, group } = item;
    for (const used of group?.attributes ?? []) {
      add(users, `attribute ${used.name}`, { kind, name, level: requirementOf(used.fields.requirement_level).level });
    }
    for (const entity of entitiesOf(item)) add(users, keyOf(entity), { kind, name });
    const parent = parentOf(item);
    if (parent) add(refinements, keyOf(parent), { kind, name });
    const successor = successorOf(item);
    if (successor === undefined) continue;
    successors.set(keyOf(item), successor);
    add(predecessors, keyOf({ kind, name: successor }), name);
  }

  /** Renames can run in a circle, so each name is taken once. */
  function renamesOf({ kind, name }: Item): Related {
    const met = new Set([name]);
    const isNew = (other: string | undefined): other is string =>
      other !== undefined && !met.has(other) && !!met.add(other);
    const laterNames: string[] = [];
    for (let next = successors.get(`${kind} ${name}`); isNew(next); next = successors.get(`${kind} ${next}`)) {
      laterNames.push(next);
    }
    const before = (names: readonly string[]) =>
      names.flatMap((each) => predecessors.get(`${kind} ${each}`) ?? []).filter(isNew);
    const formerNames: string[][] = [];
    for (let step = before([name]); step.length > 0; step = before(step)) formerNames.push(step);
    return formerNames.length + laterNames.length > 0 ? { formerNames, laterNames } : {};
  }

  return (item) => ({
    usedBy: users.get(keyOf(item)),
    refines: parentOf(item),
    refinements: refinements.get(keyOf(item)),
    entities: item.group?.entity_associations && entitiesOf(item),
    ...renamesOf(item),
  });
}

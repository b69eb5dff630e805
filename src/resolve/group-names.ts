// The names by which telemetry, documents and other definitions know a group.
import type { Group } from "./model.js";

type Named = Pick<Group, "id" | "type" | "parent" | "name" | "metric_name" | "prefix">;

export function withoutLead(id: string, type: string): string {
  return id.startsWith(`${type}.`) ? withoutLead(id.slice(type.length + 1), type) : id;
}

/** A group that extends a signal of its own kind only refines it. */
export const isRefinement = ({ type, parent }: Named): boolean => parent?.type === type && type !== "attribute_group";

/** What tells a group from the others of its kind: a refinement's id, and else the signal's name or type. */
export function ownName(group: Named): string {
  const bareId = withoutLead(group.id, group.type);
  if (isRefinement(group)) return bareId;
  if (group.type === "metric") return group.metric_name ?? bareId;
  if (group.type === "event") return group.name ?? (group.prefix || bareId);
  return group.type === "entity" ? (group.name ?? bareId) : bareId;
}

/** The name or type that telemetry carries, which a refinement shares with the signal that it refines. */
export function signalName(group: Named): string {
  const { type, parent, metric_name, name, prefix } = group;
  if (!parent || !isRefinement(group)) return ownName(group);
  if (type === "metric") return metric_name ?? ownName(group);
  if (type === "event") return name ?? (prefix || ownName(group));
  return type === "entity" ? parent.signal : withoutLead(parent.id, type);
}

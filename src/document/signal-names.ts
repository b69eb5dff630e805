// How the v2 document, findings and waivers name a group.
import type { Subject } from "../findings/finding.js";
import { isRefinement, withoutLead } from "../resolve/group-names.js";
import type { Group } from "../resolve/model.js";

export { isRefinement, withoutLead };

/** A metric's or event's name, a span's or entity's type, an attribute group's id. */
export function signalName(group: Group): string {
  const { id, type, parent } = group;
  if (type === "metric") return group.metric_name ?? withoutLead(id, type);
  if (type === "event") return group.name ?? (group.prefix || withoutLead(id, type));
  return withoutLead(parent && isRefinement(group) ? parent.id : id, type);
}

/** What the group is as the subject of a finding; a refinement goes by its own id. */
export function subjectOf(group: Group): Subject {
  const { id, type, visibility, origin } = group;
  if (type === "metric" || type === "event" || type === "span" || type === "entity") {
    return { kind: type, name: isRefinement(group) ? withoutLead(id, type) : signalName(group) };
  }
  const isPublic = visibility === "public" || (type === "attribute_group" && origin.path[0] === "registry");
  return isPublic ? { kind: "attribute_group", name: signalName(group) } : { kind: "group", name: id };
}

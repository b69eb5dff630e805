import { isWritable } from "../document/catalog.js";
import { locate } from "../document/locate.js";
import { describeLocation } from "../findings/finding.js";
import { Int64 } from "../json/value.js";
import type { Registry } from "../resolve/model.js";

/** A notice for each enum member that the catalog cannot hold, and that generated files therefore lack. */
export function leftOutMembers(registry: Registry): string[] {
  const notices = new Map<string, string>();
  const used = [...registry.groups, ...registry.internalGroups].flatMap(({ attributes }) => attributes);
  for (const { name, type } of [...used, ...(registry.published?.attributes ?? [])]) {
    if (typeof type === "string") continue;
    for (const { id, value } of type.members.filter((member) => !isWritable(member))) {
      const reason = value instanceof Int64 ? "does not fit a signed 64-bit integer" : "is not a finite number";
      const notice = `The member \`${id}\` of \`${name}\` is left out, since its value ${reason}.`;
      if (notices.has(notice)) continue;
      const location = locate(registry, { kind: "attribute", name }, { member: id, field: "value" });
      notices.set(notice, location ? `${describeLocation(location)}: ${notice}` : notice);
    }
  }
  return [...notices.values()];
}

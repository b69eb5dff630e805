import type { Attribute, Group, Registry } from "../resolve/model.js";
import type { ProvenanceV2 } from "./v2-types.js";

/** Provenance as the version 2 document gives it. The source is the registry that defines a thing, however far away. */
export function provenances({ schemaUrl, groups, roots }: Registry) {
  const of = (url = schemaUrl, path = ""): ProvenanceV2 | undefined =>
    url !== schemaUrl || path ? { source: url === schemaUrl ? undefined : url, path: path || undefined } : undefined;
  const group = ({ provenance }: Group) => of(provenance?.schema_url, provenance?.path);

  const byId = new Map(groups.toReversed().map((entry) => [entry.id, group(entry)]));
  const attribute = ({ name, ancestor }: Attribute): ProvenanceV2 | undefined =>
    ancestor === schemaUrl ? byId.get(roots.get(name)?.groupId ?? "") : of(ancestor);
  return { group, attribute };
}

import { byName } from "../resolve/member.js";
import type { Attribute, Registry } from "../resolve/model.js";

/**
 * The attributes that a registry defines, or takes over whole with an import, by name.
 * Weaver leaves out those that `prefix: true` makes, which `withPrefixed` brings in.
 */
export function definedAttributes(registry: Registry, withPrefixed = true): Attribute[] {
  const isDefinition = ({ lineage, prefix }: Attribute): boolean => !lineage || (withPrefixed && prefix === true);
  const attributes =
    registry.published?.attributes.filter(({ prefix }) => withPrefixed || !prefix) ??
    registry.groups.flatMap((group) => group.attributes.filter(isDefinition));
  return attributes.toSorted(byName);
}

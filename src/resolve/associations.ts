// Finds the entity that each name in `entity_associations` means: the registry's own, or else a dependency's.
import { type EntityAssociation, inside, type Origin, type Reference } from "../definition/model.js";
import { derivationOf, mergeGroups, type OfferedGroup, upgradedGroup } from "./dependency-groups.js";
import { isExcluded, isHidden, reportExcluded } from "./exclusion.js";
import { ownName, withoutLead } from "./group-names.js";
import type { AssociatedEntity, Group, Registry } from "./model.js";
import type { Resolution, Target } from "./resolution.js";

/** `associations` with each entity's name replaced. `replace` is also told where the name stands. */
export function mapAssociations<Leaf>(
  associations: readonly EntityAssociation[],
  replace: (name: string, path: (string | number)[]) => Leaf,
  path: (string | number)[] = [],
): EntityAssociation<Leaf>[] {
  return associations.map((entry, index) => {
    if (typeof entry === "string") return replace(entry, [...path, index]);
    return "one_of" in entry
      ? { one_of: mapAssociations(entry.one_of ?? [], replace, [...path, index, "one_of"]) }
      : { all_of: mapAssociations(entry.all_of ?? [], replace, [...path, index, "all_of"]) };
  });
}

/** An entity answers to its type, a refinement to its id, and a `groups:` file's also to the id of its group. */
function entitiesByName(groups: readonly Group[]): Map<string, Group> {
  const entities = groups.filter(({ type }) => type === "entity");
  const byId = entities.map((group) => [withoutLead(group.id, "entity"), group] as const);
  return new Map([...byId, ...entities.map((group) => [ownName(group), group] as const)]);
}

class Associations {
  readonly #own: ReadonlyMap<string, Group>;
  readonly #theirs = new Map<Registry, ReadonlyMap<string, Group>>();

  constructor(
    private readonly resolution: Resolution,
    groups: readonly Group[],
    private readonly refuseUnknown: boolean,
  ) {
    this.#own = entitiesByName(groups);
    for (const { registry } of resolution.dependencies)
      this.#theirs.set(registry, entitiesByName([...(registry.published?.refinements ?? []), ...registry.groups]));
  }

  /** An imported signal keeps what its names meant where it was defined, and is not blamed for them here. */
  resolve(group: Group): Group {
    if (!group.entity_associations?.length || group.associated) return group;
    if (group.origin.file.schemaUrl !== this.resolution.schemaUrl) return group;
    const associated = new Map<string, AssociatedEntity>();
    const entity_associations = mapAssociations(group.entity_associations, (name, path) => {
      const use = { name, origin: inside(group.origin, "entity_associations", ...path) };
      const target = this.resolution.target(
        use,
        (whole) => this.#own.has(whole) || this.#offered({ name: whole }).length > 0,
      );
      const found = target && this.#find(group, target, use.origin);
      if (!found) return target?.name ?? name;
      const type = found.entity ? ownName(found.entity) : target.name;
      associated.set(type, found);
      return type;
    });
    return { ...group, entity_associations, associated };
  }

  #offered(target: Target): OfferedGroup[] {
    return this.resolution.searchedFor(target).flatMap((via) => {
      const group = this.#theirs.get(via.registry)?.get(target.name);
      return group ? [{ group, owner: via.registry, via }] : [];
    });
  }

  #find(user: Group, target: Target, origin: Origin): AssociatedEntity | undefined {
    const { resolution } = this;
    const use = { name: target.name, origin };
    const own = target.dependency ? undefined : this.#own.get(target.name);
    if (own && isExcluded(own) && !isHidden(user)) return reportExcluded(resolution, use.name, origin, user);
    if (own) return { entity: own, source: own.provenance?.schema_url ?? resolution.schemaUrl };
    const offered = this.#offered(target);
    if (offered.length === 0) return this.#unknown(user, use);
    const open = offered.filter(({ group }) => !isExcluded(group)).map((offer) => upgradedGroup(resolution, offer));
    if (open.length === 0) return reportExcluded(resolution, use.name, origin);
    const chosen = mergeGroups(resolution, open, use);
    if (!chosen) return undefined;
    return { entity: chosen.group, source: chosen.group.provenance?.schema_url ?? derivationOf(chosen).ancestor };
  }

  #unknown(user: Group, use: Reference): undefined {
    if (!this.refuseUnknown) return undefined;
    const known = () => [this.#own, ...this.#theirs.values()].flatMap((entities) => [...entities.keys()]);
    return this.resolution.reportUnknown("reference_unknown_entity", use, known, {
      message: `There is no entity \`${use.name}\` for \`${user.id}\` to be associated with.`,
      help: "Define it, or add the registry that does to the manifest's dependencies.",
    });
  }
}

/** A name that nothing defines is left to the gate's rules, unless the documents have to say where each entity is. */
export function withAssociations(resolution: Resolution, groups: readonly Group[], refuseUnknown: boolean): Group[] {
  const associations = new Associations(resolution, groups, refuseUnknown);
  return groups.map((group) => associations.resolve(group));
}

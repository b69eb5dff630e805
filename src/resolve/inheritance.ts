// Gives each group what it inherits through `extends`, a refinement, `ref_group` or the legacy `include`.
import type { GroupDefinition, Reference } from "../definition/model.js";
import { dependencyParent, offeredParents } from "./dependency-parent.js";
import { isExcluded, isHidden, reportExcluded } from "./exclusion.js";
import { signalName } from "./group-names.js";
import { openReference } from "./group-reference.js";
import { inherited, layered, type Member, type OpenGroup } from "./member.js";
import { narrowed } from "./narrowing.js";
import { refinedFields } from "./refinement.js";
import type { Resolution } from "./resolution.js";

export const MAX_CHAIN = 100;

/** A group to inherit from, under the id by which it was found. */
type Base = { readonly id: string; readonly group: OpenGroup };

type Inherited = Pick<OpenGroup, "provenance" | "parent" | "includes" | "anyOf" | "members">;

/** Written out, like the members, because leaving keys out of a spread is slow. */
function openGroup(group: GroupDefinition, { provenance, parent, includes, anyOf, members }: Inherited): OpenGroup {
  const { id, type, dialect, brief, note, prefix, stability, deprecated, span_kind, span_name, events } = group;
  const { metric_name, instrument, unit, name, display_name, body, annotations, entity_associations } = group;
  const { requirement_level, visibility, namespace, origin } = group;
  // biome-ignore format: one key a line would say no more
  return {
    id, type, dialect, brief, note, prefix, stability, deprecated, span_kind, span_name, events,
    metric_name, instrument, unit, name, display_name, body, annotations, entity_associations,
    requirement_level, visibility, namespace, origin, provenance, parent, includes, anyOf, members,
  };
}

export class Inheritance {
  readonly #byId = new Map<string, GroupDefinition>();
  readonly #opened = new Map<GroupDefinition, OpenGroup | undefined>();
  readonly #heights = new Map<GroupDefinition, number>();
  readonly #chain: GroupDefinition[] = [];
  #isTooDeep = false;

  constructor(
    private readonly resolution: Resolution,
    private readonly listed: ReadonlyMap<GroupDefinition, readonly Member[]>,
  ) {
    for (const group of listed.keys()) this.#byId.set(group.id, group);
    this.#nameReferences();
  }

  /** A group reference may be written with a signal's name, but others know it by the id of its target. */
  #nameReferences(): void {
    const taken = new Set<string>();
    for (const group of this.listed.keys()) {
      const opened = group.reference && this.open(group);
      if (!opened) continue;
      if (!this.#byId.has(opened.id)) this.#byId.set(opened.id, group);
      const key = `${opened.type} ${opened.id}`;
      if (taken.has(key)) {
        const text = {
          message: `\`${opened.id}\` is referenced more than once.`,
          help: "Put its overrides in one place.",
        };
        this.resolution.report("reference_conflict", group.reference?.origin ?? group.origin, text);
      }
      taken.add(key);
    }
  }

  /** Nothing for a group reference that leads nowhere. */
  open(group: GroupDefinition): OpenGroup | undefined {
    if (this.#opened.has(group)) return this.#opened.get(group);
    const own = this.listed.get(group) ?? [];
    this.#chain.push(group);
    const ref = group.reference;
    const opened = ref ? openReference(this.resolution, { group, own, ref }) : this.#inherit(group, own);
    this.#chain.pop();
    this.#opened.set(group, opened);
    return opened;
  }

  #inherit(group: GroupDefinition, own: readonly Member[]): OpenGroup {
    const { extends: ref, includes, constraints = [] } = group;
    const provenance = { schema_url: this.resolution.schemaUrl, path: group.origin.file.provenance };
    if (!ref && !includes?.length && constraints.length === 0) return openGroup(group, { provenance, members: own });
    const parent = ref && this.#base(group, ref, group.dialect === 2 ? `${group.type}.` : "");
    const included = this.#included(group, includes ?? []);
    const constraining = constraints.flatMap(({ include }) => (include && this.#base(group, include)) ?? []);
    const membersOf = ({ id, group: base }: Base): Member[] => base.members.map((member) => inherited(member, id));
    const listed = [...included.flatMap(membersOf), ...own];
    const kept = parent ? narrowed(this.resolution, group, { id: parent.id, members: membersOf(parent) }, listed) : [];
    const members = layered([...kept, ...listed]);
    // An `include` adds only what the group lacks.
    const names = new Set(members.map(({ name }) => name));
    const lacking = constraining.flatMap(membersOf).filter(({ name }) => !names.has(name) && names.add(name));
    const anyOf = [
      ...[parent ?? [], constraining].flat().flatMap((base) => base.group.anyOf ?? []),
      ...constraints.flatMap(({ any_of }) => (any_of ? [any_of] : [])),
    ];
    const opened = openGroup(group, {
      provenance,
      parent: parent && { id: parent.id, type: parent.group.type, signal: signalName(parent.group) },
      includes: included.map(({ id }) => id),
      anyOf: [...new Set(anyOf)],
      members: members.concat(lacking),
    });
    const isRefinement = parent && group.dialect === 2;
    return isRefinement
      ? Object.assign(opened, refinedFields(this.resolution, { group, own, ref }, parent.group))
      : opened;
  }

  #included(group: GroupDefinition, includes: readonly Reference[]): Base[] {
    const givenBy = new Map<string, string>();
    return includes.flatMap((use) => {
      const base = this.#base(group, use);
      for (const { name } of base?.group.members ?? []) {
        if (givenBy.has(name)) {
          this.resolution.report("reference_conflict", use.origin, {
            message: `\`${group.id}\` gets \`${name}\` from both \`${givenBy.get(name)}\` and \`${use.name}\`.`,
            help: "Keep the attribute in only one of the groups.",
          });
        }
        givenBy.set(name, use.name);
      }
      return base ?? [];
    });
  }

  /** `lead` is the part of the id that a refinement's `ref` leaves out, such as `metric.`. */
  #base(child: GroupDefinition, use: Reference, lead = ""): Base | undefined {
    const { resolution } = this;
    const written = { ...use, name: use.name.slice(lead.length) };
    const exists = (name: string): boolean =>
      this.#byId.has(lead + name) || offeredParents(resolution, { name: lead + name }).length > 0;
    const target = resolution.target(written, exists);
    if (!target) return undefined;
    const id = lead + target.name;
    const local = target.dependency ? undefined : this.#byId.get(id);
    const offered = local && local !== child ? [] : offeredParents(resolution, { ...target, name: id });
    if (offered.length > 0) {
      const group = dependencyParent(resolution, offered, child, { ...use, name: target.name });
      return group && { id, group };
    }
    if (local) {
      const group = this.#local(child, local, use);
      return group && { id, group };
    }
    const inDependencies = () => resolution.searchedFor(target).flatMap(({ registry }) => registry.groups);
    const known = (): string[] =>
      [...this.#byId.values(), ...inDependencies()]
        .filter((group) => group !== child && (!lead || group.type === child.type))
        .map((group) => (group.id.startsWith(lead) ? group.id.slice(lead.length) : group.id));
    return resolution.reportUnknown("reference_unknown_group", { ...use, name: target.name }, known, {
      message: `There is no ${lead ? child.type : "group"} \`${written.name}\` for \`${child.id}\` to build on.`,
      help: "Define it, or add the registry that does to the manifest's dependencies.",
      subject: { kind: "group", name: child.id },
    });
  }

  #local(child: GroupDefinition, parent: GroupDefinition, use: Reference): OpenGroup | undefined {
    const start = this.#chain.indexOf(parent);
    if (start >= 0) {
      const chain = [child, ...this.#chain.slice(start)].map(({ id }) => id);
      return this.resolution.report("reference_cycle", use.origin, {
        message: `Groups inherit from each other in a circle: ${chain.join(" -> ")}.`,
        help: "Move the shared attributes to a group that inherits from none of these.",
        subject: { kind: "group", name: child.id },
        context: { chain },
      });
    }
    const opened = this.#chain.length > MAX_CHAIN ? undefined : this.open(parent);
    const height = (this.#heights.get(parent) ?? 0) + 1;
    this.#heights.set(child, Math.max(height, this.#heights.get(child) ?? 0));
    if (this.#chain.length > MAX_CHAIN || height > MAX_CHAIN) {
      const message = `\`${child.id}\` is in a chain of groups longer than the limit of ${MAX_CHAIN}.`;
      if (!this.#isTooDeep) this.resolution.report("reference_too_deep", use.origin, { message });
      this.#isTooDeep = true;
      return undefined;
    }
    if (opened && isExcluded(opened) && !isHidden(child)) reportExcluded(this.resolution, parent.id, use.origin, child);
    return opened;
  }
}

import type { AttributeEntry, AttributeFields, AttributeType, GroupDefinition } from "../definition/model.js";
import { inside } from "../definition/model.js";
import { compareText } from "../json/value.js";
import type { Attribute, Group, Lineage, ResolvedDependency } from "./model.js";
import type { Resolution, Target } from "./resolution.js";

/** An attribute of a group while references are still open: one with a type is settled, one without is a `ref`. */
export type Member = Omit<Attribute, "type" | "fields"> & {
  readonly type?: AttributeType;
  readonly fields: AttributeFields;
  /** The dependency that the reference's prefix chose. */
  readonly dependency?: ResolvedDependency;
  /** Set when it came with a dependency's group, which lends its attributes: the borrower does not define them. */
  readonly lentBy?: ResolvedDependency;
};

/** A group with all that it inherits, before its references are resolved. */
export type OpenGroup = Omit<Group, "attributes"> & { readonly members: readonly Member[] };

export const byName = (a: { name: string }, b: { name: string }): number => compareText(a.name, b.name);

// The functions below run for every attribute of every group. Plain literals with the same keys are several times
// quicker there than spreads, before V8 has optimised anything.
function memberOf(base: Member, fields: AttributeFields, mentions: Member["mentions"], lineage?: Lineage): Member {
  const { name, type, prefix, embedded, namespace, ancestor, dependency, lentBy } = base;
  return {
    name,
    type,
    fields,
    prefix,
    embedded,
    namespace,
    lineage,
    mentions,
    ancestor,
    dependency,
    lentBy,
  };
}

export function definedMember({ name, type, fields, namespace, origin }: AttributeEntry): Member {
  const withDefaults = Object.assign({ requirement_level: "recommended", note: "" }, fields);
  return {
    name,
    type,
    fields: withDefaults,
    namespace,
    mentions: [{ fields, origin }],
    ancestor: origin.file.schemaUrl,
  };
}

function prefixedTarget(
  resolution: Resolution,
  { name, fields, origin }: AttributeEntry,
  exists: (name: string) => boolean,
): Target | undefined {
  const target = resolution.target({ name, origin: inside(origin, "ref") }, exists);
  for (const key of ["stability", "deprecated"] as const) {
    if (!target?.dependency || fields[key] === undefined) continue;
    resolution.report("reference_forbidden_override", inside(origin, key), {
      message: `\`${name}\` belongs to a dependency, so its \`${key}\` cannot be overridden.`,
      help: `Remove \`${key}\`, or define an attribute of your own.`,
    });
  }
  return target;
}

/** The attributes that a group lists itself. `exists` tells a name with a colon from a prefixed one. */
export function listedMembers(
  resolution: Resolution,
  group: GroupDefinition,
  exists: (name: string) => boolean,
): Member[] {
  const members: Member[] = [];
  for (const entry of group.attributes) {
    if (entry.type !== undefined) {
      members.push(definedMember(entry));
      continue;
    }
    const { name, fields, prefix, origin } = entry;
    const target: Target | undefined = name.includes(":") ? prefixedTarget(resolution, entry, exists) : entry;
    if (!target) continue;
    const mentions = [{ fields, members: entry.members, origin }];
    members.push({
      name: target.name,
      fields,
      prefix,
      mentions,
      ancestor: resolution.schemaUrl,
      dependency: target.dependency,
    });
  }
  return members;
}

/** `member` as a group that inherits it from `sourceGroup` has it. */
export function inherited(member: Member, sourceGroup: string): Member {
  return memberOf(member, member.fields, member.mentions, { sourceGroup, base: member.fields, overrides: [] });
}

/** `base` with what a later mention of the same name says. A definition replaces it whole. */
export function overridden(base: Member, later: Member): Member {
  if (later.type !== undefined) return later;
  const { lineage } = base;
  return Object.assign({}, base, {
    fields: Object.assign({}, base.fields, later.fields),
    prefix: base.type === undefined && (later.prefix || base.prefix),
    dependency: later.dependency ?? base.dependency,
    mentions: [...later.mentions, ...base.mentions],
    lineage: lineage && { ...lineage, overrides: [...lineage.overrides, later.fields] },
  });
}

/** One member a name: each of `members` laid over the earlier ones. */
export function layered(members: Iterable<Member>): Member[] {
  const result = new Map<string, Member>();
  for (const member of members) {
    const earlier = result.get(member.name);
    result.set(member.name, earlier ? overridden(earlier, member) : member);
  }
  return [...result.values()].sort(byName);
}

/** A dependency's attribute as a member to inherit. */
export function settledMember(attribute: Attribute, lentBy?: ResolvedDependency): Member {
  return { ...attribute, lentBy, prefix: undefined, fields: { brief: "", note: "", ...attribute.fields } };
}

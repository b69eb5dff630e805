// A `ref` with `type: { members }` adds to an enum, for the group that holds it and those that inherit from that.
import { type EnumMember, inside } from "../definition/model.js";
import { stringifyJson } from "../json/stringify.js";
import type { Attribute } from "./model.js";
import type { Resolution } from "./resolution.js";

/** Lays `later` over `earlier` by id. New members come last. */
export function joinedMembers(earlier: readonly EnumMember[], later: readonly EnumMember[]): EnumMember[] {
  const members = new Map(earlier.map((member) => [member.id, member]));
  for (const member of later) {
    const written = Object.entries(member).filter(([, value]) => value !== undefined);
    members.set(member.id, { ...(members.get(member.id) ?? member), ...Object.fromEntries(written) });
  }
  return [...members.values()];
}

/** Why `added` cannot join `members`, if it cannot. */
function clashOf(members: readonly EnumMember[], added: EnumMember): string | undefined {
  const value = stringifyJson(added.value);
  const sameId = members.find(({ id }) => id === added.id);
  if (sameId) {
    const old = stringifyJson(sameId.value);
    return old === value ? undefined : `its member \`${added.id}\` has the value ${old}, not ${value}`;
  }
  const sameValue = members.find((member) => !member.deprecated && stringifyJson(member.value) === value);
  return sameValue && !added.deprecated ? `${value} is the value of its member \`${sameValue.id}\`` : undefined;
}

export function withAddedMembers(resolution: Resolution, attribute: Attribute): Attribute {
  if (!attribute.mentions.some(({ members }) => members)) return attribute;
  let { type } = attribute;
  for (const { members, origin } of attribute.mentions.toReversed()) {
    if (!members) continue;
    if (typeof type === "string") {
      resolution.report("reference_forbidden_override", inside(origin, "type"), {
        message: `\`${attribute.name}\` is of type ${type}, so a reference cannot give it members.`,
        help: "Remove `type`, and list the values under `examples` or in `note`.",
      });
      continue;
    }
    for (const [index, member] of members.entries()) {
      const clash = clashOf(type.members, member);
      if (!clash) type = { members: joinedMembers(type.members, [member]) };
      else
        resolution.report("reference_forbidden_override", inside(origin, "type", "members", index), {
          message: `A reference only adds members to \`${attribute.name}\`, and ${clash}.`,
          help: "Give a new member a new id and a new value, or repeat both to reword an existing one.",
        });
    }
  }
  return { ...attribute, type };
}

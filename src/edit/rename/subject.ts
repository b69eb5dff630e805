// What a rename is about, and whether it can be done.
import { type Deprecated, type EnumMember, inside, type Origin } from "../../definition/model.js";
import { locationOf } from "../../definition/problems.js";
import { namesOf } from "../../document/normalized-names.js";
import { didYouMean } from "../../findings/suggest.js";
import { listed } from "../../findings/wording.js";
import type { Group, Registry } from "../../resolve/model.js";
import { Refusal } from "../refusal.js";
import { attributeNamed, groupsOf, isOwn, MEMBERS } from "../site.js";

export const RENAMED_KINDS = ["attribute", "metric", "event", "span", "entity", "attribute_group"] as const;

export type Renaming = {
  readonly from: string;
  readonly to: string;
  /** Needed only when definitions of several kinds have the name. */
  readonly kind?: (typeof RENAMED_KINDS)[number];
  /** The attribute whose enum member is renamed. */
  readonly memberOf?: string;
};

export type Renamed = {
  readonly kind: (typeof RENAMED_KINDS)[number] | "member";
  readonly name: string;
  readonly origin: Origin;
  readonly deprecated?: Deprecated;
  readonly group?: Group;
  /** Set when the definition is not written under its name. */
  readonly obstacle?: string;
};

export const nounOf = ({ kind }: Pick<Renamed, "kind">): string => kind.replace("_", " ");

function membersOf(registry: Registry, owner: string): Renamed[] {
  const { type = "", mentions = [] } = registry.roots.get(owner)?.attribute ?? attributeNamed(registry, owner) ?? {};
  const definition = mentions.at(-1);
  if (typeof type === "string" || !definition) throw new Refusal(`The registry has no enum \`${owner}\`.`);
  const listedAt = (members: readonly EnumMember[], origin: Origin): Renamed[] =>
    members.map(({ id, deprecated }, index) => {
      return { kind: "member", name: id, deprecated, origin: inside(origin, ...MEMBERS, index) };
    });
  // A reference that repeats a member only rewords it.
  const added = groupsOf(registry)
    .flatMap(({ attributes }) => attributes.filter(({ name }) => name === owner || name.endsWith(`:${owner}`)))
    .flatMap(({ members = [], origin }) => listedAt(members, origin));
  const defined = listedAt(type.members, definition.origin);
  return [...defined, ...added.filter(({ name }) => !defined.some((it) => it.name === name))];
}

export function definitionsOf(registry: Registry): Renamed[] {
  const { attributes, groups } = namesOf(registry);
  const defined = Object.values(attributes).flatMap(({ name, fields, mentions, embedded, prefix }): Renamed[] => {
    const origin = mentions.at(-1)?.origin;
    const obstacle =
      embedded || prefix ? "it is embedded, so its name follows from its `embed` or `prefix`" : undefined;
    return origin ? [{ kind: "attribute", name, origin, deprecated: fields.deprecated, obstacle }] : [];
  });
  const signals = RENAMED_KINDS.flatMap((kind) =>
    Object.values(groups[kind]).map(({ name, group, refines }): Renamed => {
      const obstacle = group.via
        ? "a dependency defines it"
        : refines
          ? "it is a refinement, whose id is not sent"
          : undefined;
      return { kind, name, group, origin: group.origin, deprecated: group.deprecated, obstacle };
    }),
  );
  return [...defined, ...signals];
}

/** Nothing if the rename has been done already. Throws a Refusal if it cannot be. */
export function subjectOfRename(registry: Registry, { from, to, kind, memberOf }: Renaming): Renamed | undefined {
  if (!/^[^\s\p{C}]+$/u.test(to))
    throw new Refusal("The new name is empty, or has white space or a control character.");
  if (from === to) throw new Refusal("The new name is the same as the old.");
  const all =
    memberOf === undefined
      ? definitionsOf(registry).filter((it) => !kind || it.kind === kind)
      : membersOf(registry, memberOf);
  const [old, ...others] = all.filter(({ name }) => name === from);
  if (!old) {
    const what =
      memberOf === undefined
        ? `The registry has no ${kind ? nounOf({ kind }) : "definition"}`
        : `\`${memberOf}\` has no member`;
    throw new Refusal(`${what} \`${from}\`.`, {
      help: didYouMean(
        from,
        all.map(({ name }) => name),
      ),
    });
  }
  const kinds = [...new Set([old, ...others].map((it) => it.kind))];
  if (kinds.length > 1) {
    throw new Refusal(`\`${from}\` names more than one kind of definition: ${listed(kinds)}.`, {
      help: "Choose with --kind.",
    });
  }
  const taken = all.find((it) => it.name === to && it.kind === old.kind);
  if (taken && old.deprecated?.renamed_to === to) return undefined;
  const refuse = (why: string, { origin } = old, help?: string): never => {
    const location = isOwn(registry, origin) ? locationOf(origin) : undefined;
    throw new Refusal(`The ${nounOf(old)} \`${from}\` cannot be renamed: ${why}.`, { location, help });
  };
  if (old.obstacle) refuse(old.obstacle);
  if (!isOwn(registry, old.origin)) refuse("a dependency defines it");
  if (others[0]) refuse("it is defined more than once", others[0]);
  if (old.deprecated) refuse("it is deprecated already");
  if (taken)
    refuse(`\`${to}\` exists already`, taken, "To merge the two, deprecate the old one with `renamed_to` yourself.");
  return old;
}

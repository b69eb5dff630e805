import { ACTIONS, type Action, type Change, type Comparison, type Release } from "../../diff/change.js";
import { counted, listed, oneLine } from "../../findings/wording.js";

/** Where a reader looks for a change. A new enum member or a signal's new attribute changes its subject. */
export type Category = Action | "breaking";
export const CATEGORIES: readonly Category[] = ["breaking", ...ACTIONS];

export const CATEGORY_TITLES: Readonly<Record<Category, string>> = {
  breaking: "Breaking",
  removed: "Removed",
  renamed: "Renamed",
  deprecated: "Deprecated",
  changed: "Changed",
  restored: "No longer deprecated",
  added: "Added",
  reworded: "Reworded",
};

export const isWhole = ({ attribute, member, within }: Change): boolean =>
  (attribute ?? member ?? within) === undefined;

export function categoryOf(change: Change): Category {
  if (change.breaking) return "breaking";
  return isWhole(change) || change.action === "reworded" ? change.action : "changed";
}

export type Group = readonly [Change, ...Change[]];

export function groupBy<Key>(changes: readonly Change[], keyOf: (change: Change) => Key): Map<Key, Group> {
  const groups = new Map<Key, [Change, ...Change[]]>();
  for (const change of changes) {
    const group = groups.get(keyOf(change));
    if (group) group.push(change);
    else groups.set(keyOf(change), [change]);
  }
  return groups;
}

export function bySubject(changes: readonly Change[]): Group[] {
  return [...groupBy(changes, ({ subject }) => `${subject.kind} ${subject.name}`).values()];
}

/** The categories that have changes, the gravest first. */
export function byCategory(changes: readonly Change[]): [Category, Group][] {
  return [...groupBy(changes, categoryOf)].sort(([a], [b]) => CATEGORIES.indexOf(a) - CATEGORIES.indexOf(b));
}

/** Versions when they tell the two sides apart, and locations otherwise. */
export function releaseNames({ baseline, registry }: Comparison): { from: string; to: string } {
  const name = (release: Release, other: Release): string =>
    release.version !== undefined && release.version !== other.version ? release.version : release.location;
  return { from: name(baseline, registry), to: name(registry, baseline) };
}

/** "12 changes, 2 of them breaking." */
export function headline({ changes, summary: { breaking } }: Comparison): string {
  if (changes.length === 0) return "No changes.";
  if (breaking === changes.length) return `${counted(breaking, "breaking change")}.`;
  return `${counted(changes.length, "change")}, ${breaking === 0 ? "none" : breaking} breaking.`;
}

export function tallyOf(changes: readonly Change[]): string {
  return listed(
    byCategory(changes).map(([category, { length }]) => `${length} ${CATEGORY_TITLES[category].toLowerCase()}`),
  );
}

/** A deprecation's note, unless it only repeats the new name. */
export function usefulNote({ action, note, renamed_to }: Change): string | undefined {
  if (note === undefined || action === "restored") return undefined;
  const text = oneLine(note);
  return text === "" || text === `Replaced by \`${renamed_to}\`.` ? undefined : text;
}

import type { NamespaceFields } from "../definition/model.js";
import type { Location, Subject } from "../findings/finding.js";
import type { ChangeClass } from "../gate/judge.js";
import type { Json } from "../json/value.js";

/** `restored` is the end of a deprecation; `reworded` is a change of text, examples or annotations. */
export const ACTIONS = ["removed", "renamed", "deprecated", "changed", "restored", "added", "reworded"] as const;
export type Action = (typeof ACTIONS)[number];

/** One fact that differs between two versions of a definition. */
export type Difference = {
  readonly action: Action;
  readonly subject: Subject;
  /** The signal that the subject refines, when it is a refinement. */
  readonly refines?: string;
  /** The keys that lead to a part of an event's body or of a component, as in the normalized document. */
  readonly within?: readonly string[];
  /** The attribute of a signal that is meant. */
  readonly attribute?: string;
  /** The enum member that is meant. */
  readonly member?: string;
  /** What is `changed` or `reworded`, such as `unit`. */
  readonly field?: string;
  /** The field's values. Without a field, an outline of the definition; after a rename, of its successor. */
  readonly before?: Json;
  readonly after?: Json;
  readonly renamed_to?: string;
  /** The deprecation's note. */
  readonly note?: string;
};

export type Change = Difference & {
  readonly breaking: boolean;
  readonly class: ChangeClass;
  /** The compatibility rules that call it breaking. */
  readonly rules: readonly string[];
  readonly message: string;
  readonly namespace: string;
  readonly location?: Location;
};

export type Release = {
  /** As the user wrote it. */
  readonly location: string;
  /** From the manifest, or else from the name of the tag or folder. */
  readonly version?: string;
  readonly schema_url?: string;
};

export type Comparison = {
  readonly baseline: Release;
  readonly registry: Release;
  readonly summary: Readonly<Record<Action | "breaking", number>>;
  readonly changes: readonly Change[];
  /** The renames in dependencies that the registry followed: it had the old name, and now has only the new one. */
  readonly dependency_renames?: readonly (Difference & Pick<Change, "namespace">)[];
};

/** How a namespace asks for, and introduces, its migration guide and its revision history. */
export type NamespacePages = Pick<NamespaceFields, "name" | "migration_guide" | "revision_history">;

/** What `diff --format json` prints; schemas/diff.schema.json describes it. */
export type Diff = Comparison & {
  readonly format_version: 1;
  /** The namespaces that have changes, or that ask for a page. */
  readonly namespaces: readonly NamespacePages[];
  /** With several baselines, each step from one release to the next, the newest first. */
  readonly history?: readonly Comparison[];
};

export function comparisonOf(baseline: Release, registry: Release, changes: readonly Change[]): Comparison {
  const summary = {
    breaking: 0,
    removed: 0,
    renamed: 0,
    deprecated: 0,
    changed: 0,
    restored: 0,
    added: 0,
    reworded: 0,
  };
  for (const { action, breaking } of changes) {
    summary[action]++;
    if (breaking) summary.breaking++;
  }
  return { baseline, registry, summary, changes };
}

export const stepsOf = (diff: Diff): readonly Comparison[] => diff.history ?? [diff];

/** The same diff, of only the namespaces that `keep` accepts. */
export function narrowDiff(diff: Diff, keep: (namespace: string) => boolean): Diff {
  const isKept = ({ namespace }: Pick<Change, "namespace">): boolean => keep(namespace);
  const narrow = ({ baseline, registry, changes, dependency_renames }: Comparison) => ({
    ...comparisonOf(baseline, registry, changes.filter(isKept)),
    dependency_renames: dependency_renames?.filter(isKept),
  });
  const namespaces = diff.namespaces.filter(({ name }) => keep(name));
  return { ...diff, ...narrow(diff), namespaces, history: diff.history?.map(narrow) };
}

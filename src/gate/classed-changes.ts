// The list of changes with Rego's class for each. The gate, the diff, the version bump and the editor all read it.

import { normalizedDocument } from "../document/normalized.js";
import type { NormalizedDocument } from "../document/normalized-types.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";
import type { Bump } from "../verdict/report.js";
import { type Compared, changesBetween, type StructuralChange } from "./changes.js";
import { comparable } from "./comparable.js";
import { type ChangeClass, type JudgeOptions, judge, type RuleFinding } from "./judge.js";
import { dependencyDocuments, leanDocument, offeredTo, touchedBy, withoutProse } from "./rule-input.js";

export type ClassedChange = StructuralChange & {
  readonly class: ChangeClass;
  /** The rules that call it breaking, whatever is excepted, waived or turned off. */
  readonly rules: readonly string[];
};

export type ClassedChanges = Compared<ClassedChange> & {
  /** The gravest class, as a bump. */
  readonly bump: Bump;
  readonly findings: readonly RuleFinding[];
};

export type ClassOptions = Pick<JudgeOptions, "isPassing"> & {
  /** Also judge the manifest's version, against a baseline that is a release or not. */
  readonly release?: { readonly unreleased: boolean };
  /** The ids of the rules that are given a level, which turns on those that are off by default. */
  readonly enabled?: readonly string[];
  /** Their findings and classes join the built-in ones. A change takes the gravest class that it is given. */
  readonly house?: HouseRules;
};

type Verdict = { classes: ChangeClass[]; needed_bump: Bump; findings: RuleFinding[] };

export function leanChange<Change extends StructuralChange>(change: Change): Change {
  const { before, after, field } = change;
  return { ...change, before: withoutProse(before, field), after: withoutProse(after, field) };
}

export function structuralChanges(current: Registry, previous: Registry | NormalizedDocument): Compared {
  const [baseline, registry] = comparable(
    "definitions" in previous ? previous : normalizedDocument(previous),
    normalizedDocument(current),
    () => dependencyDocuments(current.dependencies),
  );
  return { baseline, registry, changes: changesBetween(baseline, registry) };
}

export async function classedChanges(
  current: Registry,
  previous: Registry | NormalizedDocument,
  { release, enabled, house, isPassing }: ClassOptions = {},
): Promise<ClassedChanges> {
  const { baseline, registry, changes: found } = structuralChanges(current, previous);
  const own = house?.on("changes").length
    ? (await import("./house-changes.js")).onChanges(house, current, { baseline, registry, changes: found })
    : [];
  const touched = touchedBy(found);
  const verdict = (await judge(
    "on_changes",
    {
      baseline: leanDocument(baseline, touched),
      registry: leanDocument(registry, touched),
      changes: found.map(leanChange),
      offered: offeredTo(current),
      stricter: own.map(({ change, class: given }) => ({ change, class: given })),
      manifest: current.manifest?.file.source.label,
      release,
      enabled,
    },
    { isPassing },
  )) as unknown as Verdict;

  const findings = [...verdict.findings, ...own];
  const rules = found.map(() => new Set<string>());
  for (const { id, change = -1, class: given = "breaking" } of findings) {
    if (given === "breaking") rules[change]?.add(id);
  }
  const changes = found.map((change, id) => {
    return { ...change, class: verdict.classes[id] ?? "breaking", rules: [...(rules[id] ?? [])].sort() };
  });
  return { changes, bump: verdict.needed_bump, findings, baseline, registry };
}

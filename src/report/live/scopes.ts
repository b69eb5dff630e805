import { compareText } from "../../json/value.js";
import type { Problem } from "../../live/tally/problem.js";
import { STANDINGS, standingOf } from "../verdict.js";

export type ScopeGroup = {
  /** Missing for the problems of the resource and of the run, and for samples that name no scope. */
  readonly scope?: string;
  readonly version?: string;
  readonly problems: readonly Problem[];
  /** The number of problems of each of STANDINGS. */
  readonly counts: readonly number[];
};

export const NO_SCOPE = "The resource, and whatever has no scope";

/** The scope with the most violations first. */
export function groupByScope(problems: readonly Problem[]): ScopeGroup[] {
  const groups = new Map<string | undefined, Problem[]>();
  for (const problem of problems) {
    const group = groups.get(problem.scope) ?? [];
    groups.set(problem.scope, group);
    group.push(problem);
  }
  const graver = (a: ScopeGroup, b: ScopeGroup): number =>
    a.counts.map((count, index) => (b.counts[index] ?? 0) - count).find(Boolean) ?? 0;
  return Array.from(groups, ([scope, problems]) => ({
    scope,
    version: problems.find(({ example }) => example?.scope_version)?.example?.scope_version,
    problems,
    counts: STANDINGS.map((standing) => problems.filter((problem) => standingOf(problem) === standing).length),
  })).sort((a, b) => graver(a, b) || compareText(a.scope ?? "", b.scope ?? ""));
}

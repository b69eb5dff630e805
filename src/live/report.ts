import { LEVELS } from "../findings/finding.js";
import type { Sample } from "../otlp/sample.js";
import { countFindings, type FailOn, fails, type Summary } from "../verdict/report.js";
import type { Coverage } from "./coverage/coverage.js";
import type { Problem } from "./tally/problem.js";
import type { Statistics } from "./tally/statistics.js";

export const LIVE_REPORT_VERSION = 1;

export type LiveSummary = Pick<Summary, "counts" | "fail_on" | "registry"> & {
  /** Changes with whatever advice reads of the registry. Only reports that agree in it can be merged. */
  readonly registry_digest: string;
  /** How many spans, metrics, data points, attributes and so on were checked. */
  readonly checked: number;
  /** Why the run fails whatever its findings are: its command failed, or telemetry went unjudged. */
  readonly failures: readonly string[];
  /** A run that checked nothing may pass. */
  readonly allow_empty: boolean;
};

/** What `live-check --format json` prints; schemas/live-report.schema.json describes it. */
export type LiveReport = {
  readonly format_version: typeof LIVE_REPORT_VERSION;
  readonly passed: boolean;
  /** Each stands for all its repeats; `summary.counts` counts it once. */
  readonly findings: readonly Problem[];
  readonly summary: LiveSummary;
  readonly statistics: Statistics | null;
  /** Missing in the reports of the first release. */
  readonly coverage?: Coverage;
  /** Every sample with its advice, when asked for. */
  readonly samples?: readonly Sample[];
};

export function judgedNothing({ checked, allow_empty }: Pick<LiveSummary, "checked" | "allow_empty">): boolean {
  return checked === 0 && !allow_empty;
}

export function liveReport(
  findings: readonly Problem[],
  facts: Omit<LiveSummary, "counts">,
  statistics: Statistics | null,
  coverage?: Coverage,
): LiveReport {
  const passed =
    facts.failures.length === 0 && !judgedNothing(facts) && !findings.some((each) => fails(each, facts.fail_on));
  const summary = { counts: countFindings(findings), ...facts };
  return { format_version: LIVE_REPORT_VERSION, passed, findings, summary, statistics, coverage };
}

/** Weaver's verdict, which it reads from the statistics. */
export function isWeaverFailure(statistics: Statistics | null, failOn: FailOn): boolean {
  return LEVELS.some((level) => statistics?.highest_advice_level_counts[level] && fails({ level }, failOn));
}

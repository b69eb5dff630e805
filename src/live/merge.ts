import { isDeepStrictEqual } from "node:util";
import { SemgateError } from "../findings/semgate-error.js";
import { compareText } from "../json/value.js";
import type { Sample } from "../otlp/sample.js";
import { builtInRules } from "../policy/built-in.js";
import { BuiltInAdvice } from "./advice/built-in.js";
import type { Coverage } from "./coverage/coverage.js";
import { CoverageTally } from "./coverage/coverage-tally.js";
import { isAboutRun, judgeCoverage } from "./coverage/expectations.js";
import type { LiveCheckOptions } from "./live-check.js";
import type { MatcherCounts } from "./match/match.js";
import { type LiveReport, liveReport } from "./report.js";
import { type Problem, runProblem } from "./tally/problem.js";
import { byImportance, ProblemTable } from "./tally/problem-table.js";
import { COVERED_KINDS, type Statistics, StatisticsTally } from "./tally/statistics.js";

/** What `registry live-check --format json` writes. */
export type WeaverReport = { readonly samples: readonly Sample[]; readonly statistics: Statistics | null };

/** A report, and what to call it in an error. */
export type Labelled<Report> = { readonly label: string; readonly report: Report };

type Parts<Report> = readonly Labelled<Report>[];

/** Gives the trait that all the parts must share. */
function shared<Report, Trait>(parts: Parts<Report>, traitOf: (report: Report) => Trait, what: string): Trait {
  const [first] = parts;
  if (!first) throw new SemgateError("There is no report to merge.");
  const trait = traitOf(first.report);
  const other = parts.find(({ report }) => !isDeepStrictEqual(traitOf(report), trait));
  if (!other) return trait;
  throw new SemgateError(`${first.label} and ${other.label} were made with different ${what}.`, {
    help: "Start every receiver with the same registry, configuration and flags.",
  });
}

const coverable = (statistics: Statistics | null) =>
  COVERED_KINDS.map((kind) => Object.keys(statistics?.[`seen_registry_${kind}`] ?? {}).sort());

function mergeStatistics(parts: Parts<Pick<WeaverReport, "statistics">>, limit?: number): Statistics | null {
  if (shared(parts, ({ statistics }) => statistics === null, "choices of --no-stats")) return null;
  const [attributes = [], metrics = [], events = []] = shared(
    parts,
    (each) => coverable(each.statistics),
    "registries",
  );
  const tally = new StatisticsTally({ attributes, metrics, events }, limit);
  for (const { report } of parts) if (report.statistics) tally.absorb(report.statistics);
  return tally.result(mergeMatchers(parts));
}

function mergeMatchers(parts: Parts<Pick<WeaverReport, "statistics">>): MatcherCounts[] | undefined {
  const all = parts.flatMap(({ report }) => report.statistics?.matchers ?? []);
  return shared(parts, ({ statistics }) => statistics?.matchers?.map(({ id }) => id), "matchers")?.map((id) => {
    const counts = all.filter((each) => each.id === id);
    const sum = (field: "matched" | "errors") => counts.reduce((total, each) => total + each[field], 0);
    const [first_error = null] = counts.flatMap((each) => each.first_error ?? []).sort(compareText);
    return { id, matched: sum("matched"), errors: sum("errors"), first_error };
  });
}

/** The first release did not record coverage, and what only some receivers saw is not the coverage of all. */
function mergeCoverage(parts: Parts<LiveReport>, limit?: number): Coverage | undefined {
  const wishes = ({ coverage }: LiveReport) => ({
    minimum: coverage?.minimum,
    expected: coverage?.signals.filter(({ expected }) => expected).map(({ kind, name }) => `${kind} ${name}`) ?? [],
  });
  const { minimum } = shared(parts, wishes, "expected signals");
  const coverages = parts.flatMap(({ report }) => report.coverage ?? []);
  if (coverages.length < parts.length) return undefined;
  const tally = new CoverageTally(coverages[0]?.signals ?? [], minimum, limit);
  for (const coverage of coverages) tally.absorb(coverage);
  return tally.result();
}

/** What all the receivers together missed, each of them missed too, and there the finding got its level and waiver. */
async function runProblems(reports: readonly LiveReport[], coverage: Coverage | undefined): Promise<Problem[]> {
  const earlier = reports.flatMap(({ findings }) => findings.filter(isAboutRun));
  if (!coverage || earlier.length === 0) return [];
  const keyOf = ({ id, subject }: Problem): string => `${id} ${subject.kind} ${subject.name}`;
  const weighed = new Map(
    earlier
      .sort(byImportance)
      .reverse()
      .map((problem) => [keyOf(problem), problem]),
  );
  const rules = await BuiltInAdvice.load(builtInRules("advice").filter(isAboutRun), {});
  return judgeCoverage(coverage, rules).flatMap((judgement) => {
    const problem = runProblem(judgement);
    const known = problem && weighed.get(keyOf(problem));
    return known ? [{ ...known, ...problem, level: known.level }] : [];
  });
}

/** The first release took its digest of less, so across releases the names in the statistics are compared instead. */
function mergeDigests(parts: Parts<LiveReport>): string {
  const releases = [true, false].map((isFirst) => parts.filter(({ report }) => !report.coverage === isFirst));
  const [digest = ""] = releases
    .filter((release) => release.length > 0)
    .map((release) => shared(release, ({ summary }) => summary.registry_digest, "registries"));
  const isMixed = releases.every((release) => release.length > 0);
  if (isMixed && parts.every(({ report }) => !report.statistics)) {
    shared(parts, ({ summary }) => summary.registry, "registries");
  }
  return digest;
}

/**
 * A waiver has expired if it has anywhere, and is unused only if it is everywhere. A report does not say which accepted
 * problems it lacks, so none can be called gone.
 */
function mergeWaiverNotices(reports: readonly LiveReport[], isNotice: (problem: Problem) => boolean): Problem[] {
  const each = reports.map(({ findings }) => new Map(findings.filter(isNotice).map((one) => [one.message, one])));
  const all = new Map(each.flatMap((notices) => [...notices]));
  return [...all.values()].filter(
    ({ id, message }) => id === "waiver_expired" || (id === "waiver_unused" && each.every((one) => one.has(message))),
  );
}

/** The report that one receiver would have written, had it been sent everything. */
export async function mergeReports(
  parts: Parts<LiveReport>,
  options: Pick<LiveCheckOptions, "failOn" | "limits"> = {},
): Promise<LiveReport> {
  const { limits = {} } = options;
  const reports = parts.map(({ report }) => report);
  const summaries = reports.map(({ summary }) => summary);
  const isNotice = ({ subject }: Problem): boolean => subject.kind === "file";
  const table = new ProblemTable(limits.problemsPerRule);
  for (const problem of reports.flatMap(({ findings }) => findings)) {
    if (!isNotice(problem) && !isAboutRun(problem)) table.absorb(problem);
  }
  const facts = {
    fail_on: options.failOn ?? shared(parts, ({ summary }) => summary.fail_on, "levels of --fail-on"),
    registry: summaries.map(({ registry }) => registry).sort(compareText)[0] ?? "",
    registry_digest: mergeDigests(parts),
    checked: summaries.reduce((sum, { checked }) => sum + checked, 0),
    failures: [...new Set(summaries.flatMap(({ failures }) => failures))].sort(compareText),
    allow_empty: summaries.every(({ allow_empty }) => allow_empty),
  };
  const coverage = mergeCoverage(parts, limits.problemsPerRule);
  const findings = [
    ...table.problems(),
    ...(await runProblems(reports, coverage)),
    ...mergeWaiverNotices(reports, isNotice),
  ];
  const merged = liveReport(findings.sort(byImportance), facts, mergeStatistics(parts, limits.tableRows), coverage);
  const hasSamples = shared(parts, ({ samples }) => samples !== undefined, "choices of --no-stream");
  return hasSamples ? { ...merged, samples: reports.flatMap(({ samples = [] }) => samples) } : merged;
}

/** The samples follow each other in the order of the parts. */
export function mergeWeaverReports(parts: Parts<WeaverReport>): WeaverReport {
  return { samples: parts.flatMap(({ report }) => report.samples), statistics: mergeStatistics(parts) };
}

import { describeLocation } from "../../findings/finding.js";
import { listed } from "../../findings/wording.js";
import { matcherWarnings } from "../../live/match/match.js";
import { judgedNothing, type LiveReport } from "../../live/report.js";
import type { Problem } from "../../live/tally/problem.js";
import type { Statistics } from "../../live/tally/statistics.js";
import type { Outcome, ShownFinding } from "../outcome.js";
import { coverables, percentage, seenAmong } from "./coverage.js";
import { countOf, withCommas } from "./numbers.js";
import { signalRemarks } from "./signal-coverage.js";

const SAMPLE_NOUNS = {
  span: "span",
  metric: "metric",
  log: "log record",
  profile: "profile",
  resource: "resource",
  attribute: "attribute",
};

const NOTHING_CHECKED = "No telemetry came, so nothing was judged.";

/** Such as: `"c-1"` on the span `checkout` from `cart`, at samples.json:3:1 */
export function describeExample({ example, subject }: Problem): string | undefined {
  const { value, signal_type, signal_name, service, location } = example ?? {};
  const isSubject = subject.kind !== "attribute" && signal_name === subject.name;
  const signal = signal_name
    ? `the ${signal_type === "log" ? "event" : signal_type?.replace("_", " ")} \`${signal_name}\``
    : `a ${signal_type === "log" ? "log record" : signal_type}`;
  const words = [
    value !== undefined && `\`${value}\``,
    signal_type && !isSubject && `on ${signal}`,
    service && `from \`${service}\``,
    location && `at ${describeLocation(location)}`,
  ];
  return words.filter(Boolean).join(" ") || undefined;
}

/** What was checked, how much of the registry it covers, and what the statistics leave out. */
export function statisticsRemarks(statistics: Statistics, registry?: string): string[] {
  const counts = Object.entries(SAMPLE_NOUNS).flatMap(([type, noun]) => {
    const count = statistics.total_entities_by_type[type];
    return count ? [countOf(count, noun)] : [];
  });
  const all = coverables(statistics);
  const seen = seenAmong(all);
  const remarks = [
    `Checked ${listed(counts) || "no attributes"}${registry === undefined ? "" : ` against \`${registry}\``}.`,
    `Coverage: ${seen} of ${withCommas(all.length)} attributes, metrics and events were seen (${percentage(seen, all.length)}).`,
  ];
  const { truncated } = statistics;
  if (!truncated) return remarks;
  const tables = listed(Object.keys(truncated.unlisted).map((table) => `\`${table}\``));
  return [
    ...remarks,
    `The statistics list only ${withCommas(truncated.limit)} rows of ${tables}; the totals are exact.`,
  ];
}

/** Why the run fails apart from its findings. */
export function failuresOf({ summary }: LiveReport): string[] {
  return summary.failures.length === 0 && judgedNothing(summary) ? [NOTHING_CHECKED] : [...summary.failures];
}

/** With the problems as they are, for formats that show counts and examples in their own way. */
export function plainOutcome(report: LiveReport): Outcome {
  const { passed, findings, summary, statistics, coverage } = report;
  const checked = statistics
    ? statisticsRemarks(statistics, summary.registry)
    : [`Checked telemetry against \`${summary.registry}\`.`];
  const remarks = [...checked, ...(coverage ? signalRemarks(coverage) : []), ...matcherWarnings(statistics?.matchers)];
  const { fail_on: failOn, registry } = summary;
  return { command: "live-check", passed, failOn, findings, registry, remarks };
}

function withSightings(problem: Problem): ShownFinding {
  if (!problem.example && !problem.unlisted) return problem;
  // These formats show the finding's place by themselves.
  const isPlaced = problem.location?.file === problem.example?.location?.file;
  const example = describeExample(
    isPlaced ? { ...problem, example: { ...problem.example, location: undefined } } : problem,
  );
  const times = problem.count === 1 ? "once" : `${withCommas(problem.count)} times`;
  const seen = problem.scope ? `Seen ${times} in the scope \`${problem.scope}\`` : `Seen ${times}`;
  const sentence = example ? `${seen}${problem.count === 1 ? "," : ", for example"} ${example}.` : `${seen}.`;
  return { ...problem, message: `${problem.message} ${sentence}` };
}

/** For the formats that the gate shares. A CI system reads only findings, so a run that broke becomes one. */
export function liveOutcome(report: LiveReport): Outcome {
  const subject = { kind: "run", name: "live-check" };
  const failures = failuresOf(report).map(
    (message): ShownFinding => ({ id: "live_check_failed", level: "violation", message, context: {}, subject }),
  );
  return { ...plainOutcome(report), findings: [...failures, ...report.findings.map(withSightings)] };
}

import { SemgateError } from "../../findings/semgate-error.js";
import { readReport } from "../../live/read-report.js";
import type { LiveReport } from "../../live/report.js";
import { type Coverage, keyOf } from "./model.js";

const COUNTED = [
  ["attribute", "attributes"],
  ["metric", "metrics"],
  ["event", "events"],
] as const;

/** Reads a JSON report of either live-check command, of this release or an earlier one. */
export function readCoverage(file: string): Coverage {
  const { label, report } = readReport(file);
  const { statistics } = report;
  if (!statistics) {
    throw new SemgateError(`${label} has no statistics, so it does not tell what was seen.`, {
      help: "Run live check without --no-stats.",
    });
  }
  const rows = (table: "registry" | "non_registry") =>
    COUNTED.flatMap(([kind, plural]) =>
      Object.entries(statistics[`seen_${table}_${plural}`]).map(([name, count]) => ({ kind, name, count })),
    );
  // The report counts a deprecated name as outside the registry, and the registry may have changed since.
  const came = [...rows("registry"), ...rows("non_registry")];
  const { coverage, findings = [] }: Partial<LiveReport> = "findings" in report ? report : {};
  const signals = coverage?.signals ?? [];
  const carried = signals.flatMap(({ attributes, ...signal }) => {
    const counts = Object.entries(attributes ?? {}).map(([name, { count }]) => [name, count] as const);
    return attributes ? [[keyOf(signal), Object.fromEntries(counts)] as const] : [];
  });
  return {
    file: label,
    kinds: [...COUNTED.map(([kind]) => kind), ...(coverage ? (["span"] as const) : [])],
    seen: Object.fromEntries([...came, ...signals].flatMap((row) => (row.count > 0 ? [[keyOf(row), row.count]] : []))),
    seenWith: Object.fromEntries(carried),
    unknown: rows("non_registry"),
    unmatchedSpans: coverage?.unmatched_spans ?? [],
    findings,
  };
}

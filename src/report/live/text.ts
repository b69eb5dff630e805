import { printable } from "../../findings/printable.js";
import type { LiveReport } from "../../live/report.js";
import { fails } from "../../verdict/report.js";
import { painter } from "../color.js";
import { verdictOf } from "../verdict.js";
import { failuresOf, plainOutcome } from "./outcome.js";
import { spanBlocks } from "./text-coverage.js";
import { problemBlocks } from "./text-problems.js";

const HINTS = [
  "`semgate explain <rule>` says why a rule exists.",
  "To allow a finding, add a waiver to semgate.toml; `--accept` allows all of today's.",
];

/** A run can fail with no finding that fails it. */
export function liveVerdict(report: LiveReport): { word: string; reason: string } {
  const outcome = plainOutcome(report);
  const { word, reason } = verdictOf(outcome);
  const failures = failuresOf(report);
  return {
    word,
    reason: [...failures, ...(failures.length > 0 && report.findings.length === 0 ? [] : [reason])].join(" "),
  };
}

export function liveTextReport(report: LiveReport, { color = false }: { readonly color?: boolean } = {}): string {
  const { findings, summary, coverage } = report;
  const paint = painter(color);
  const { word, reason } = liveVerdict(report);
  const closing = [
    ...plainOutcome(report).remarks.map(printable),
    `${paint(`${word}:`, report.passed ? "green" : "red", "bold")} ${printable(reason)}`,
    ...(findings.some((problem) => fails(problem, summary.fail_on)) ? HINTS.map((hint) => paint(hint, "dim")) : []),
  ];
  const blocks = [...(coverage ? spanBlocks(coverage, paint) : []), ...problemBlocks(findings, summary.fail_on, paint)];
  return `${[...blocks, closing.join("\n")].join("\n\n")}\n`;
}

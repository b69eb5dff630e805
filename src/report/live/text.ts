import { printable } from "../../findings/printable.js";
import { oneLine, shortened } from "../../findings/wording.js";
import type { LiveReport } from "../../live/report.js";
import type { Problem } from "../../live/tally/problem.js";
import { fails } from "../../verdict/report.js";
import { type Paint, painter, type Style } from "../color.js";
import { describeExcuse, groupByRule, type Standing, standingOf, verdictOf } from "../verdict.js";
import { countOf, describeExample, failuresOf, plainOutcome, withCommas } from "./outcome.js";

const SHOWN_IF_FAILING = 6;
const SHOWN_OTHERWISE = 3;

export const STANDING_STYLES: Readonly<Record<Standing, Style>> = {
  violation: "red",
  improvement: "yellow",
  information: "blue",
  waived: "dim",
};

export const safeLine = (text: string): string => printable(shortened(oneLine(text), 400));

/** A problem when it is first seen, while telemetry still comes. */
export function problemLine(problem: Problem, color: boolean): string {
  const standing = standingOf(problem);
  return `${painter(color)(standing.padEnd(11), STANDING_STYLES[standing])}  ${safeLine(problem.message)}`;
}

function problemLines(problem: Problem, width: number, inFull: boolean, paint: Paint): string[] {
  const { count, message, help, waiver } = problem;
  const example = describeExample(problem);
  const details = [
    inFull && example && `${paint("seen:", "dim")} ${safeLine(example)}`,
    waiver ? paint(safeLine(describeExcuse(waiver)), "dim") : help && `${paint("help:", "cyan")} ${safeLine(help)}`,
  ];
  const indent = " ".repeat(width + 5);
  const first = `  ${paint(`${withCommas(count).padStart(width)}×`, "bold")}  ${safeLine(message)}`;
  return [first, ...details.flatMap((detail) => (detail ? [indent + detail] : []))];
}

function ruleBlock(id: string, standing: Standing, problems: readonly Problem[], isFailing: boolean, paint: Paint) {
  const listed = problems.filter(({ unlisted }) => !unlisted);
  const most = isFailing ? SHOWN_IF_FAILING : SHOWN_OTHERWISE;
  const shown = listed.length > most + 1 ? listed.slice(0, most) : listed;
  const unlisted = problems.filter(({ unlisted }) => unlisted);
  const width = Math.max(...[...shown, ...unlisted].map(({ count }) => withCommas(count).length));
  const rest = listed.length - shown.length;
  return [
    `${paint(standing, STANDING_STYLES[standing], "bold")}  ${paint(safeLine(id), "bold")}`,
    ...shown.flatMap((problem) => problemLines(problem, width, isFailing, paint)),
    ...(rest > 0 ? [paint(`  and ${countOf(rest, "other")}; --format short lists them.`, "dim")] : []),
    ...unlisted.flatMap((problem) => problemLines(problem, width, false, paint)),
  ].join("\n");
}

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

/** Distinct problems by rule, the most severe last, where a terminal leaves them in view. */
export function liveTextReport(report: LiveReport, { color = false }: { readonly color?: boolean } = {}): string {
  const paint = painter(color);
  const isFailing = (problem: Problem): boolean => fails(problem, report.summary.fail_on);
  const blocks = groupByRule(report.findings).map(({ id, standing, findings }) => {
    const problems = findings as Problem[];
    return ruleBlock(id, standing, problems, problems.some(isFailing), paint);
  });
  const { word, reason } = liveVerdict(report);
  const next = "`semgate explain <rule>` says why a rule exists. To allow a finding, add a waiver to semgate.toml.";
  const closing = [
    ...plainOutcome(report).remarks.map(printable),
    `${paint(`${word}:`, report.passed ? "green" : "red", "bold")} ${printable(reason)}`,
    ...(report.findings.some(isFailing) ? [paint(next, "dim")] : []),
  ];
  return `${[...blocks.reverse(), closing.join("\n")].join("\n\n")}\n`;
}

import { printable } from "../findings/printable.js";
import { oneLine } from "../findings/wording.js";
import { fails } from "../verdict/report.js";
import { beneathRows, beneathTitle } from "./causes.js";
import { codeFrame } from "./code-frame.js";
import { type Paint, painter, type Style } from "./color.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { findingRow, placeOf } from "./shown-finding.js";
import {
  describeExcuse,
  groupByRule,
  type RuleGroup,
  STANDINGS,
  type Standing,
  standingOf,
  verdictOf,
} from "./verdict.js";

/** Above this many findings, each rule shows only its first few in full. */
const MAX_IN_FULL = 20;
const EXAMPLES_PER_RULE = 2;

const STYLES: Readonly<Record<Standing, Style>> = {
  violation: "red",
  improvement: "yellow",
  information: "blue",
  waived: "dim",
};

export type TextOptions = { readonly color?: boolean };

const indented = (text: string, depth: number): string => text.trimEnd().replace(/\r?\n/g, `\n${" ".repeat(depth)}`);
const prose = (text: string, depth: number): string => printable(indented(text, depth));

/** One finding with its code frame. `label` stands for the level, as Weaver's `error` and `warning` do. */
export function findingText(finding: ShownFinding, { color = false, label }: TextOptions & { label?: string } = {}) {
  const paint = painter(color);
  const { id, message, help, location, waiver } = finding;
  const style = STYLES[standingOf(finding)];
  const level = paint(label ?? standingOf(finding), style, "bold");
  const lines = [
    `${paint(placeOf(finding), "bold")}  ${level}  ${paint(printable(oneLine(id)), "dim")}`,
    prose(message, 2),
  ];
  if (waiver) {
    lines.push(prose(describeExcuse(waiver), 4));
    if (finding.beneath) lines.push(paint(`${beneathTitle(finding)}.`, "dim"));
  } else {
    if (location) lines.push(...codeFrame(location, (carets) => paint(carets, style, "bold")));
    if (help) lines.push(`${paint("help:", "cyan")} ${prose(help, 8)}`);
    const rows = beneathRows(finding, findingRow).map((row) => `  ${paint(row, "dim")}`);
    if (rows.length > 0) lines.push(`${beneathTitle(finding)}:`, ...rows);
  }
  return lines.join("\n  ");
}

/** Findings that fail the run are all listed, since each must be fixed; the others are counted. */
function condensed({ id, findings }: RuleGroup, { failOn }: Outcome, color: boolean): string[] {
  const blocks = findings.slice(0, EXAMPLES_PER_RULE).map((finding) => findingText(finding, { color }));
  const rest = findings.slice(EXAMPLES_PER_RULE);
  if (rest.length === 0) return blocks;
  const more = painter(color)(`${rest.length} more of ${printable(oneLine(id))}`, "dim");
  const counted = (finding: ShownFinding): string => (finding.beneath ? ` ${beneathTitle(finding)}.` : "");
  const lines = rest
    .filter((finding) => fails(finding, failOn))
    .map((finding) => `\n  ${placeOf(finding)}  ${printable(oneLine(finding.message))}${counted(finding)}`);
  return [...blocks, lines.length > 0 ? `${more}:${lines.join("")}` : `${more}; --format short lists them all.`];
}

function tally(groups: readonly RuleGroup[], paint: Paint): string {
  const width = groups.reduce((widest, { findings }) => Math.max(widest, String(findings.length).length), 0);
  const rows = groups.map(({ id, standing, findings }) => {
    const count = String(findings.length).padStart(width + 2);
    return `${count}  ${paint(standing.padEnd(11), STYLES[standing])}  ${printable(oneLine(id))}`;
  });
  return ["Findings by rule:", ...rows].join("\n");
}

export function verdictText(outcome: Outcome, { color = false }: TextOptions = {}): string {
  const { word, reason } = verdictOf(outcome);
  const verdict = `${painter(color)(`${word}:`, outcome.passed ? "green" : "red", "bold")} ${reason}`;
  return [...outcome.remarks.map(printable), verdict].join("\n");
}

/** The most severe findings come last, beside the verdict, where a terminal leaves them in view. */
export function textReport(outcome: Outcome, { color = false }: TextOptions = {}): string {
  const paint = painter(color);
  const rank = (finding: ShownFinding): number => STANDINGS.indexOf(standingOf(finding));
  const groups = groupByRule(outcome.findings);
  const blocks =
    outcome.findings.length <= MAX_IN_FULL
      ? outcome.findings.toSorted((a, b) => rank(b) - rank(a)).map((finding) => findingText(finding, { color }))
      : [...groups.toReversed().flatMap((group) => condensed(group, outcome, color)), tally(groups, paint)];
  const closing = [verdictText(outcome, { color }), ...(outcome.hints ?? []).map((line) => paint(line, "dim"))];
  return `${[...blocks, closing.join("\n")].join("\n\n")}\n`;
}

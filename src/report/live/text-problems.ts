import { printable } from "../../findings/printable.js";
import { oneLine, shortened } from "../../findings/wording.js";
import type { Problem } from "../../live/tally/problem.js";
import { type FailOn, fails } from "../../verdict/report.js";
import { type Paint, painter, type Style } from "../color.js";
import { describeExcuse, groupByRule, type RuleGroup, type Standing, standingOf } from "../verdict.js";
import { countOf, withCommas } from "./numbers.js";
import { describeExample } from "./outcome.js";
import { groupByScope, NO_SCOPE, type ScopeGroup } from "./scopes.js";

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
  const text = problem.scope ? `${problem.message} (${problem.scope})` : problem.message;
  return `${painter(color)(standing.padEnd(11), STANDING_STYLES[standing])}  ${safeLine(text)}`;
}

function problemLines(problem: Problem, width: number, inFull: boolean, paint: Paint): string[] {
  const { count, message, help, waiver } = problem;
  const example = describeExample(problem);
  const details = [
    inFull && example && `${paint("seen:", "dim")} ${safeLine(example)}`,
    waiver ? paint(safeLine(describeExcuse(waiver)), "dim") : help && `${paint("help:", "cyan")} ${safeLine(help)}`,
  ];
  const indent = " ".repeat(width + 5);
  const times = problem.example || problem.unlisted ? `${withCommas(count)}×` : "-";
  const first = `  ${paint(times.padStart(width + 1), "bold")}  ${safeLine(message)}`;
  return [first, ...details.flatMap((detail) => (detail ? [indent + detail] : []))];
}

const ruleTitle = ({ id, standing }: RuleGroup, paint: Paint): string =>
  `${paint(standing, STANDING_STYLES[standing], "bold")}  ${paint(safeLine(id), "bold")}`;

function ruleLines(group: RuleGroup, isFailing: boolean, paint: Paint): string[] {
  const problems = group.findings as Problem[];
  const listed = problems.filter(({ unlisted }) => !unlisted);
  const most = isFailing ? SHOWN_IF_FAILING : SHOWN_OTHERWISE;
  const shown = listed.length > most + 1 ? listed.slice(0, most) : listed;
  const unlisted = problems.filter(({ unlisted }) => unlisted);
  const width = Math.max(...[...shown, ...unlisted].map(({ count }) => withCommas(count).length));
  const rest = listed.length - shown.length;
  return [
    ruleTitle(group, paint),
    ...shown.flatMap((problem) => problemLines(problem, width, isFailing, paint)),
    ...(rest > 0 ? [paint(`  and ${countOf(rest, "other")}; --format short lists them.`, "dim")] : []),
    ...unlisted.flatMap((problem) => problemLines(problem, width, false, paint)),
  ];
}

/** One line for a rule that does not fail the run, with the names that it is about. */
function ruleSummary(group: RuleGroup, paint: Paint): string {
  const names = new Set(group.findings.map(({ subject, context }) => String(context.attribute_key ?? subject.name)));
  const more = names.size > SHOWN_OTHERWISE ? ` and ${withCommas(names.size - SHOWN_OTHERWISE)} more` : "";
  return `${ruleTitle(group, paint)}  ${safeLine([...names].slice(0, SHOWN_OTHERWISE).join(", ") + more)}`;
}

function scopeBlock({ scope, version, problems }: ScopeGroup, failOn: FailOn, isBrief: boolean, paint: Paint): string {
  const lines = groupByRule(problems)
    .reverse()
    .flatMap((group) => {
      const isFailing = group.findings.some((problem) => fails(problem, failOn));
      const isShown = isFailing || !isBrief || group.standing === "violation";
      return isShown ? ruleLines(group, isFailing, paint) : [ruleSummary(group, paint)];
    });
  const title = scope === undefined ? NO_SCOPE : safeLine(`Scope ${scope} ${version ?? ""}`);
  return [paint(title, "cyan", "bold"), ...lines.map((line) => `  ${line}`)].join("\n");
}

/** By scope and then by rule, the most severe last, where a terminal leaves them in view. */
export function problemBlocks(problems: readonly Problem[], failOn: FailOn, paint: Paint): string[] {
  const scopes = groupByScope(problems);
  const named = scopes.filter(({ scope }) => scope !== undefined).length;
  if (named > 0) return scopes.reverse().map((group) => scopeBlock(group, failOn, named > 1, paint));
  return groupByRule(problems)
    .reverse()
    .map((group) =>
      ruleLines(
        group,
        group.findings.some((each) => fails(each, failOn)),
        paint,
      ).join("\n"),
    );
}

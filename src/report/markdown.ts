import type { Comparison } from "../diff/change.js";
import { oneLine, shortened } from "../findings/wording.js";
import { fails } from "../verdict/report.js";
import { beneathRows, beneathTitle } from "./causes.js";
import { comment, type Section } from "./comment.js";
import { headline } from "./diff/groups.js";
import { changeSections } from "./diff/markdown.js";
import { code, prose } from "./markdown-text.js";
import { markup } from "./markup.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { withRepositoryPaths } from "./repository-place.js";
import { placeOf } from "./shown-finding.js";
import { describeExcuse, groupByRule, type RuleGroup, type Standing, verdictOf } from "./verdict.js";

const MAX_TEXT = 600;
const ICONS: Readonly<Record<Standing, string>> = { violation: "❌", improvement: "⚠️", information: "ℹ️", waived: "💤" };

const sentence = (text: string): string => prose(shortened(text, MAX_TEXT));

const nestedRow = (finding: ShownFinding): string =>
  [sentence(finding.message), ...[finding.id, placeOf(finding)].map((text) => code(shortened(text, MAX_TEXT)))].join(
    " ",
  );

function row(finding: ShownFinding, index: number, all: readonly ShownFinding[]): string {
  const { message, help, waiver } = finding;
  const advice = waiver ? describeExcuse(waiver) : help !== all[index - 1]?.help && help;
  const lines = [sentence(message), advice && sentence(advice), code(shortened(placeOf(finding), MAX_TEXT))];
  const title = finding.beneath && `${beneathTitle(finding)}${waiver ? "." : ":"}`;
  const beneath = waiver ? [] : beneathRows(finding, nestedRow);
  return [`- ${[...lines, title].filter(Boolean).join("<br>")}`, ...beneath].join("\n  - ");
}

function ruleSection({ id, standing, findings }: RuleGroup, { failOn }: Outcome): Section {
  const name = shortened(oneLine(id), MAX_TEXT);
  return {
    title: markup`${ICONS[standing]} <code>${name}</code>: ${standing} (${findings.length})`.text,
    open: findings.some((finding) => fails(finding, failOn)),
    rows: findings.map(row),
  };
}

/** A pull request comment: the verdict, the findings by rule, and the changes since the baseline. */
export function markdownReport(outcome: Outcome, comparison?: Comparison): string {
  const { command, passed, findings, remarks } = withRepositoryPaths(outcome);
  const { word, reason } = verdictOf(outcome);
  const opening = [
    `### ${passed ? "✅" : "❌"} semgate ${command}`,
    `**${word}:** ${reason}`,
    [...remarks.slice(0, 20).map(sentence), ...(comparison?.changes.length ? [headline(comparison)] : [])].join(" "),
  ];
  const changes = changeSections(comparison?.changes ?? [], passed).map((section) => ({
    ...section,
    title: `Changes: ${section.title.toLowerCase()}`,
  }));
  const sections = [...groupByRule(findings).map((group) => ruleSection(group, outcome)), ...changes];
  return comment(command, opening.filter(Boolean), sections);
}

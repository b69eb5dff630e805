import { LEVELS, type Level } from "../findings/finding.js";
import { counted, listed } from "../findings/wording.js";
import { type Excuse, fails } from "../verdict/report.js";
import { beneathRows, beneathTitle } from "./causes.js";
import type { Outcome, ShownFinding } from "./outcome.js";
import { findingRow } from "./shown-finding.js";

const LEVEL_NOUNS: Readonly<Record<Level, string>> = {
  violation: "violation",
  improvement: "suggested improvement",
  information: "notice",
};

function countsInWords(findings: readonly ShownFinding[]): string {
  const counts = LEVELS.toReversed().map((level) => ({
    level,
    count: findings.filter((finding) => finding.level === level).length,
  }));
  return listed(counts.filter(({ count }) => count > 0).map(({ level, count }) => counted(count, LEVEL_NOUNS[level])));
}

/** The result in one line, such as "Failed: 2 violations to fix.", and what else was found. */
export function verdictOf({ passed, failOn, findings }: Outcome): { word: string; reason: string } {
  const failing = findings.filter((finding) => fails(finding, failOn));
  const tolerated = findings.filter((finding) => !finding.waiver && !fails(finding, failOn));
  const waived = findings.length - failing.length - tolerated.length;
  const following = failing.reduce((sum, { beneath = [] }) => sum + beneath.length, 0);
  const sentences = [
    failing.length > 0 && `${countsInWords(failing)} to fix.`,
    following > 0 &&
      `${counted(following, "more finding")} ${following === 1 ? "stems" : "stem"} from ${failing.length === 1 ? "it" : "them"}.`,
    tolerated.length > 0 && `${countsInWords(tolerated)} ${tolerated.length === 1 ? "does" : "do"} not fail the run.`,
    waived > 0 && `${counted(waived, "finding")} ${waived === 1 ? "is" : "are"} waived.`,
  ];
  return { word: passed ? "Passed" : "Failed", reason: sentences.filter(Boolean).join(" ") || "no findings." };
}

export function describeExcuse({ kind, reason, expires }: Excuse): string {
  return `${kind === "accepted" ? "accepted" : "waived"}${expires ? ` until ${expires}` : ""}: ${reason}`;
}

/** A finding's level, unless it is waived. */
export type Standing = Level | "waived";
export const STANDINGS: readonly Standing[] = [...LEVELS.toReversed(), "waived"];

export function standingOf({ level, waiver }: ShownFinding): Standing {
  return waiver ? "waived" : level;
}

export type RuleGroup = { readonly id: string; readonly standing: Standing; readonly findings: ShownFinding[] };

/** Findings by rule, the most severe first and the waived last; within a level, the most frequent first. */
export function groupByRule(findings: readonly ShownFinding[]): RuleGroup[] {
  const groups = new Map<string, RuleGroup>();
  for (const finding of findings) {
    const standing = standingOf(finding);
    const key = `${standing} ${finding.id}`;
    const group = groups.get(key) ?? { id: finding.id, standing, findings: [] };
    group.findings.push(finding);
    groups.set(key, group);
  }
  const rank = ({ standing }: RuleGroup): number => STANDINGS.indexOf(standing);
  return [...groups.values()].sort((a, b) => rank(a) - rank(b) || b.findings.length - a.findings.length);
}

/** The message with its help, its waiver and the findings beneath it, for formats that have one field for all. */
export function fullMessage(finding: ShownFinding): string {
  const { message, help, waiver, beneath } = finding;
  const rest = beneath ? [`${beneathTitle(finding)}:`, ...beneathRows(finding, findingRow)] : [];
  return [message, help, waiver && `(${describeExcuse(waiver)})`, ...rest].filter(Boolean).join("\n");
}

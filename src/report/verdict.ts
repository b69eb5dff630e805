import { LEVELS, type Level } from "../findings/finding.js";
import { counted, listed } from "../findings/wording.js";
import { type Excuse, fails } from "../verdict/report.js";
import type { Outcome, ShownFinding } from "./outcome.js";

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
  const sentences = [
    failing.length > 0 && `${countsInWords(failing)} to fix.`,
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

/** The message with its help and waiver, for formats that have one field for all three. */
export function fullMessage({ message, help, waiver }: ShownFinding): string {
  return [message, help, waiver && `(${describeExcuse(waiver)})`].filter(Boolean).join("\n");
}

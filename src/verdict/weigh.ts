// From what the rules found to what counts: levels, waivers and accepted findings, in that order.
import fs from "node:fs";
import { displayPath } from "../files/read.js";
import type { Finding } from "../findings/finding.js";
import { compareText, getOwn } from "../json/value.js";
import type { ReportFinding } from "./report.js";
import { findRule, type RuleLevels } from "./rules.js";
import { applyWaivers, type Waiver } from "./waivers.js";

export type Scales = {
  readonly rules?: RuleLevels;
  readonly waivers?: readonly Waiver[];
  /** The file of accepted findings. It need not exist. */
  readonly accepted?: string;
  /** The day on which waivers are checked, as YYYY-MM-DD. */
  readonly today?: string;
};

/** Whether every rule that an id or a pattern of ids names has run. */
export type WasJudged = (rulePattern: string) => boolean;

function atLevels(findings: readonly Finding[], levels: RuleLevels = {}): Finding[] {
  return findings.flatMap((finding) => {
    const level = getOwn(levels, finding.id) ?? finding.level;
    return level === "off" ? [] : [{ ...finding, level }];
  });
}

function fixedNotice(count: number, file: string): Finding {
  return {
    id: "accepted_finding_fixed",
    level: "information",
    message: count === 1 ? "One accepted finding is gone." : `${count} accepted findings are gone.`,
    help: "Run `semgate accept` to bring the file up to date.",
    context: { count },
    subject: { kind: "file", name: displayPath(file) },
    location: { file: displayPath(file), line: 1, column: 1 },
  };
}

/** A team that lets its breaking changes through has also decided on the version that they would need. */
function withVersionExcused(findings: ReportFinding[]): ReportFinding[] {
  const followsBreaks = ({ id, context }: Finding) =>
    id === "version_bump_too_small" && context.only_for_breaking_changes;
  const isBreak = ({ id, level, waiver }: ReportFinding) =>
    level === "violation" && !waiver && id.startsWith("compatibility_");
  if (findings.some(isBreak)) return findings;
  const waiver = { kind: "waiver", reason: "Only breaking changes that are let through need this bump." } as const;
  return findings.map((finding) => (followsBreaks(finding) ? { waiver, ...finding } : finding));
}

/** The registry's own files first, then the baseline's, each from top to bottom. */
export function inReadingOrder(findings: readonly ReportFinding[]): ReportFinding[] {
  return findings.toSorted(
    (a, b) =>
      Number(a.location?.baseline ?? false) - Number(b.location?.baseline ?? false) ||
      compareText(a.location?.file ?? a.subject.name, b.location?.file ?? b.subject.name) ||
      (a.location?.line ?? 0) - (b.location?.line ?? 0) ||
      (a.location?.column ?? 0) - (b.location?.column ?? 0) ||
      compareText(a.id, b.id) ||
      compareText(a.message, b.message),
  );
}

export async function weigh(found: readonly Finding[], scales: Scales, wasJudged: WasJudged): Promise<ReportFinding[]> {
  const { rules, waivers = [], accepted, today } = scales;
  const waived = applyWaivers(inReadingOrder(atLevels(found, rules)), waivers, { today, wasJudged });
  let findings: ReportFinding[] = waived.findings;
  if (accepted !== undefined && fs.existsSync(accepted)) {
    const applied = (await import("./accepted.js")).applyAccepted(findings, accepted);
    const fixed = applied.fixed.filter(({ id }) => wasJudged(id));
    if (fixed.length > 0) waived.notices.push(fixedNotice(fixed.length, accepted));
    findings = applied.findings;
  }
  return [...withVersionExcused(findings), ...atLevels(waived.notices, rules)];
}

export const isAboutWaivers = ({ id }: Finding): boolean => findRule(id)?.set === "waivers";

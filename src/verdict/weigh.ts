// From what the rules found to what counts: levels, waivers and accepted findings, in that order.
import fs from "node:fs";
import type { Finding } from "../findings/finding.js";
import { compareText, getOwn } from "../json/value.js";
import type { Compared } from "./baseline-stamp.js";
import { withFormerIdentities } from "./identity.js";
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
    const configured = withFormerIdentities(finding).map(({ id }) => getOwn(levels, id));
    const level = configured.find(Boolean) ?? finding.level;
    return level === "off" ? [] : [{ ...finding, level }];
  });
}

/** A team that lets its breaking changes through has also decided on the version that they would need. */
function withVersionExcused(findings: ReportFinding[]): ReportFinding[] {
  const followsBreaks = ({ id, context }: Finding) =>
    id === "version_bump_too_small" && context.only_for_breaking_changes;
  const isBreak = ({ id, level, waiver, change }: ReportFinding) =>
    !waiver && (change?.class === "breaking" || (level === "violation" && id.startsWith("compatibility_")));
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

/** `compared` is the baseline, if there is one: a change is accepted against that, and no later one. */
export async function weigh(
  found: readonly Finding[],
  scales: Scales,
  wasJudged: WasJudged,
  compared?: Compared,
): Promise<ReportFinding[]> {
  const { rules, waivers = [], accepted, today } = scales;
  const waived = applyWaivers(inReadingOrder(atLevels(found, rules)), waivers, { today, wasJudged });
  let findings: ReportFinding[] = waived.findings;
  if (accepted !== undefined && fs.existsSync(accepted)) {
    const { AcceptedFindings } = await import("./accepted.js");
    const isCurrent = compared && (await (await import("./baseline-stamp.js")).currentAgainst(compared, accepted));
    const list = new AcceptedFindings(accepted, { isCurrent });
    findings = list.apply(findings);
    waived.notices.push(...list.notices("semgate accept", wasJudged));
  }
  return [...withVersionExcused(findings), ...atLevels(waived.notices, rules)];
}

export const isAboutWaivers = ({ id }: Finding): boolean => findRule(id)?.set === "waivers";

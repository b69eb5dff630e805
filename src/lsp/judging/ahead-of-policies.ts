// Custom policies read the whole registry, which takes many times as long as the built-in rules take for one edit.
import type { PreparedGate } from "../../config/gate-inputs.js";
import { findRule } from "../../verdict/rules.js";
import { type Shown, type Surroundings, shownFindings } from "./diagnostics.js";
import { judgeTexts, type SoundRun } from "./judgement.js";

/** In a smaller registry, nobody would notice the wait. */
const MANY_GROUPS = 200;

export const hasSlowPolicies = ({ options }: PreparedGate, { registry }: SoundRun): boolean =>
  Boolean(options.policies?.length) && registry.groups.length >= MANY_GROUPS;

/** What the built-in rules find now, and what the policies found in the last run on the lines that are still there. */
export async function shownAhead(gate: PreparedGate, last: SoundRun, around: Surroundings): Promise<Shown[]> {
  const builtIn = await judgeTexts({ ...gate, options: { ...gate.options, skipPolicies: true } }, last);
  const earlier = last.report.findings.filter(({ id }) => !findRule(id));
  return [
    ...(await shownFindings(builtIn, around)),
    ...(await shownFindings({ findings: [], earlier, sound: last }, around)),
  ];
}

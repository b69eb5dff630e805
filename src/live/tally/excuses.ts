import type { Finding } from "../../findings/finding.js";
import type { AcceptedFindings } from "../../verdict/accepted.js";
import type { Excuse } from "../../verdict/report.js";
import { findRule } from "../../verdict/rules.js";
import { applyWaivers, covers, type Waiver } from "../../verdict/waivers.js";
import type { Problem } from "./problem.js";

/** An accepted problem is that of one scope: the same fault in another library is new. A reworded note is not. */
export function asAccepted({ id, level, subject, message, context, scope }: Omit<Problem, "count">): Finding {
  const { deprecation_note: _, ...lasting } = context;
  return { id, level, subject, message, context: scope === undefined ? lasting : { ...lasting, scope } };
}

/** The gate's entries may share the file. */
export const isLiveRule = (id: string): boolean => (findRule(id)?.set ?? "advice") === "advice";

/** Says of problems as they come whether a waiver or the file of accepted findings excuses them. */
export class Excuses {
  private readonly today = new Date().toISOString().slice(0, 10);
  private readonly inForce: readonly Waiver[];
  /** For each waiver that was used, one finding that it covers. */
  private readonly covered = new Map<Waiver, Finding>();

  constructor(
    private readonly waivers: readonly Waiver[] = [],
    private readonly accepted?: AcceptedFindings,
  ) {
    this.inForce = waivers.filter(({ expires }) => expires === undefined || this.today <= expires);
  }

  of(problem: Omit<Problem, "count">): Excuse | undefined {
    const covering = this.inForce.filter((waiver) => covers(waiver, problem));
    for (const used of covering) if (!this.covered.has(used)) this.covered.set(used, problem);
    const accepted = this.accepted?.excuseOf(asAccepted(problem));
    const [first] = covering;
    return first ? { kind: "waiver", reason: first.reason, expires: first.expires } : accepted;
  }

  /** Findings about waivers that have expired or covered nothing, and about accepted problems that are gone. */
  notices(): Finding[] {
    const { notices } = applyWaivers([...this.covered.values()], this.waivers, { today: this.today });
    return [...notices, ...(this.accepted?.notices("semgate live-check --accept", isLiveRule) ?? [])];
  }
}

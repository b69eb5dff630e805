import type { Finding } from "../../findings/finding.js";
import { applyWaivers, fitsPattern, type Waiver } from "../../verdict/waivers.js";
import type { Advice, Judgement } from "../advice/advice.js";
import type { Piece, Signal } from "../pieces.js";
import { describeProblem, type Example, type Problem, placeOf, problemKey, subjectOf } from "./problem.js";
import { ProblemTable } from "./problem-table.js";

/** Turns advice into problems as it comes. Waivers apply at once, so that they also cover what is not listed. */
export class ProblemTally {
  private readonly table: ProblemTable;
  private readonly today = new Date().toISOString().slice(0, 10);
  private readonly inForce: readonly Waiver[];
  /** For each waiver that was used, one finding that it covers. */
  private readonly covered = new Map<Waiver, Finding>();
  private last?: { readonly signal: Signal; readonly place: Example };
  /** The rules that say of a name that it is not in the registry. */
  readonly rulesOnUnknownNames = new Set<string>();

  constructor(
    private readonly waivers: readonly Waiver[],
    limit?: number,
  ) {
    this.table = new ProblemTable(limit);
    this.inForce = waivers.filter(({ expires }) => expires === undefined || this.today <= expires);
  }

  /** Gives the problem if it is seen for the first time. */
  add(piece: Piece, advice: Advice, judgement: Judgement): Problem | undefined {
    const { id, level } = advice;
    if (this.last?.signal !== piece.signal) this.last = { signal: piece.signal, place: placeOf(piece.signal) };
    const { place } = this.last;
    const subject = subjectOf(piece, judgement);
    judgement.problemKey ??= problemKey(subject, judgement.context);
    if (judgement.unknown) this.rulesOnUnknownNames.add(id);
    const covering = this.inForce.filter(
      (each) => fitsPattern(each.rule, id) && fitsPattern(each.subject, subject.name),
    );
    const waiver = covering[0] && { kind: "waiver" as const, reason: covering[0].reason, expires: covering[0].expires };
    const describe = () => ({ ...describeProblem(piece, advice, judgement, place), waiver });
    for (const used of covering) if (!this.covered.has(used)) this.covered.set(used, { ...describe(), subject });
    return this.table.add({ id, level, waiver }, judgement.problemKey, place, describe);
  }

  problems(): Problem[] {
    return this.table.problems();
  }

  /** Findings about waivers that have expired or covered nothing. */
  waiverNotices(): Problem[] {
    const { notices } = applyWaivers([...this.covered.values()], this.waivers, { today: this.today });
    return notices.map((notice) => ({ ...notice, count: 1 }));
  }
}

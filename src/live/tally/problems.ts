import type { Advice, Judgement } from "../advice/advice.js";
import type { Piece, Signal } from "../pieces.js";
import type { Excuses } from "./excuses.js";
import { describeProblem, type Example, identify, type Problem, placeOf, problemKey, scopeOf } from "./problem.js";
import { ProblemTable } from "./problem-table.js";

/** Turns advice into problems as it comes. Excuses apply at once, so that they also cover what is not listed. */
export class ProblemTally {
  private readonly table: ProblemTable;
  private last?: { readonly signal: Signal; readonly place: Example };
  /** The help of the findings which say that a name is not in the registry, and know no better one. */
  readonly helpOnUnknownNames = new Set<string | undefined>();

  constructor(
    private readonly excuses: Excuses,
    limit?: number,
  ) {
    this.table = new ProblemTable(limit);
  }

  /** Gives the problem if it is seen for the first time. */
  add(piece: Piece, advice: Advice, judgement: Judgement): Problem | undefined {
    if (this.last?.signal !== piece.signal) this.last = { signal: piece.signal, place: placeOf(piece) };
    const { place } = this.last;
    const scope = scopeOf(piece, judgement);
    if (!judgement.grouping || judgement.grouping.scope !== scope) {
      const identity = identify(piece, judgement);
      if (judgement.unknown) this.helpOnUnknownNames.add(judgement.help);
      judgement.grouping = { scope, key: problemKey(identity), waiver: this.excuses.of(identity) };
    }
    const { key, waiver } = judgement.grouping;
    const describe = () => ({ ...describeProblem(piece, advice, judgement, place), waiver });
    return this.table.add({ id: advice.id, level: advice.level, waiver }, key, place, describe);
  }

  problems(): Problem[] {
    return this.table.problems();
  }
}

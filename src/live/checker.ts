import { isAtLeast, type Level, type Location } from "../findings/finding.js";
import type { Sample } from "../otlp/sample.js";
import type { Advice, AdviceResult, Judgement } from "./advice/advice.js";
import type { Advisor } from "./advice/built-in.js";
import type { Modifier } from "./advice/modifiers.js";
import { type Piece, PieceCollector, pieceName } from "./pieces.js";

/** Samples in the order in which they came. */
export type Batch = {
  readonly samples: readonly Sample[];
  /** Where each sample starts, if they were read from a file. */
  readonly locations?: readonly Location[];
  /** The batch is all that one OTLP resource sent, so that no other batch's resource applies to it. */
  readonly selfContained?: boolean;
};

export type Observer = {
  readonly onAdvice?: (piece: Piece, advice: Advice, judgement: Judgement) => void;
  readonly onResult?: (piece: Piece, result: AdviceResult) => void;
};

export type CheckerParts = {
  /** Gives each piece its `match`. */
  readonly match: (pieces: readonly Piece[]) => void;
  readonly advisors: readonly Advisor[];
  readonly modify: Modifier;
  readonly observers: readonly Observer[];
  /** Instrumentation scopes get advice too. */
  readonly withScopes: boolean;
};

const NOTHING: readonly Judgement[] = [];
const NO_ADVICE: AdviceResult = Object.freeze({ all_advice: Object.freeze([]), highest_advice_level: null });

/** Gives each piece of a sample its `live_check_result`, and tells the observers. */
export class Checker {
  private readonly collector: PieceCollector;

  constructor(private readonly parts: CheckerParts) {
    this.collector = new PieceCollector(parts.withScopes);
  }

  check({ samples, locations, selfContained }: Batch): void {
    const { match, advisors, observers, withScopes } = this.parts;
    const pieces = (selfContained ? new PieceCollector(withScopes) : this.collector).collect(samples, locations);
    match(pieces);
    const opinions = advisors.map((advisor) => advisor(pieces));
    pieces.forEach((piece, index) => {
      const advice: Advice[] = [];
      for (const opinion of opinions) {
        for (const judgement of opinion[index] ?? NOTHING) this.advise(piece, judgement, advice);
      }
      const result = advice.length === 0 ? NO_ADVICE : { all_advice: advice, highest_advice_level: highest(advice) };
      piece.node.live_check_result = piece.matchInfo ? { ...result, match_info: piece.matchInfo } : result;
      for (const observer of observers) observer.onResult?.(piece, result);
    });
  }

  private advise(piece: Piece, judgement: Judgement, given: Advice[]): void {
    const { id, context, message, level } = judgement;
    const signal_type = judgement.signal_type ?? piece.signal.type;
    const signal_name = judgement.signal_name ?? piece.signal.name;
    const advice = this.parts.modify(
      { type: "PolicyFinding", id, context, message, level, signal_type, signal_name },
      pieceName(piece),
    );
    if (!advice) return;
    given.push(advice);
    for (const observer of this.parts.observers) observer.onAdvice?.(piece, advice, judgement);
  }
}

function highest(advice: readonly Advice[]): Level {
  return advice.reduce<Level>((most, { level }) => (isAtLeast(level, most) ? level : most), "information");
}

import type { Json } from "../../json/value.js";
import type { Match } from "../match/match.js";

const MAX_STEPS = 20_000;
const MAX_PART_LENGTH = 256;

export type Step = { question?: string; next?: Map<Json | undefined, Step> };

/**
 * Remembers each question under the parts that it was written from, in bounded memory. Nearly every piece is like an
 * earlier one, and following its parts is much quicker than writing its JSON.
 */
export class WrittenQuestions {
  private readonly first = new Map<Match, Step>();
  private steps = 0;

  start(match: Match): Step {
    if (this.steps > MAX_STEPS) {
      this.first.clear();
      this.steps = 0;
    }
    const step = this.first.get(match);
    if (step) return step;
    this.first.set(match, {});
    return this.start(match);
  }

  /** A long or composite part leads to a step that is not kept. */
  follow(step: Step, part: Json | undefined): Step {
    const known = step.next?.get(part);
    if (known) return known;
    const next = {};
    if (typeof part === "string" ? part.length > MAX_PART_LENGTH : part && typeof part === "object") return next;
    this.steps++;
    step.next ??= new Map();
    step.next.set(part, next);
    return next;
  }
}

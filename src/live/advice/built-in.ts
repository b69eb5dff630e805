import { LEVELS, type Level, type Subject } from "../../findings/finding.js";
import { stringifyJson } from "../../json/stringify.js";
import { compareText, type JsonObject } from "../../json/value.js";
import { type BuiltInRule, loadBuiltIn } from "../../policy/built-in.js";
import type { Policy } from "../../policy/wasm/policy.js";
import type { Match } from "../match/match.js";
import type { Piece } from "../pieces.js";
import type { Judgement } from "./advice.js";

/** Gives what the rules say of each piece, in the order of the pieces. */
export type Advisor = (pieces: readonly Piece[]) => readonly (readonly Judgement[] | undefined)[];

export type AdviceFinding = Pick<Judgement, "message" | "help" | "unknown"> & {
  readonly context?: JsonObject;
  readonly subject?: Subject;
};

// An evaluation frees no memory until it ends, and compiles its patterns anew.
const QUESTIONS_PER_EVALUATION = 128;
// Enough for one question about each attribute of a registry ten times the size of OpenTelemetry's.
const REMEMBERED_CHARACTERS = 4_000_000;

export function judgement(
  id: string,
  level: Level,
  { message, context, help, subject, unknown }: AdviceFinding,
): Judgement {
  const ordered = context ? Object.fromEntries(Object.entries(context).sort(([a], [b]) => compareText(a, b))) : null;
  return { id, level, message, context: ordered, help, subject, unknown };
}

function bySeverity(a: Judgement, b: Judgement): number {
  return (
    LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level) || compareText(a.id, b.id) || compareText(a.message, b.message)
  );
}

type Slot<Answer> = { readonly question: string; answer: Answer | undefined };

/** Asks each distinct question once, for as long as memory allows. */
export function remembering<Answer>(ask: (questions: readonly string[]) => readonly Answer[]) {
  const known = new Map<string, Slot<Answer>>();
  let remembered = 0;
  return (questions: readonly (string | undefined)[]): (Answer | undefined)[] => {
    if (remembered > REMEMBERED_CHARACTERS) {
      known.clear();
      remembered = 0;
    }
    const open: Slot<Answer>[] = [];
    const slots = questions.map((question) => {
      if (question === undefined) return undefined;
      let slot = known.get(question);
      if (!slot) {
        slot = { question, answer: undefined };
        known.set(question, slot);
        open.push(slot);
        remembered += question.length;
      }
      return slot;
    });
    for (let start = 0; start < open.length; start += QUESTIONS_PER_EVALUATION) {
      const part = open.slice(start, start + QUESTIONS_PER_EVALUATION);
      const answers = ask(part.map(({ question }) => question));
      for (const [index, slot] of part.entries()) slot.answer = answers[index];
    }
    return slots.map((slot) => slot?.answer);
  };
}

/** The compiled policies/advice. Questions are JSON texts, each the `input` of the rules. */
export class BuiltInAdvice {
  readonly judge = remembering((questions) =>
    this.ask<Record<string, AdviceFinding[]>>("advice", questions).map((byRule) =>
      this.rules
        .flatMap(({ id, custom }) => byRule[id]?.map((finding) => judgement(id, custom.level, finding)) ?? [])
        .sort(bySeverity),
    ),
  );

  readonly matchSpans = remembering((questions) => this.ask<Match>("span_matches", questions));

  private constructor(
    private readonly policy: Policy,
    private readonly rules: readonly BuiltInRule[],
  ) {}

  static async load(rules: readonly BuiltInRule[], data: JsonObject): Promise<BuiltInAdvice> {
    const policy = await loadBuiltIn("advice");
    policy.setData(stringifyJson({ ...data, rules: rules.map(({ id }) => id) }));
    return new BuiltInAdvice(policy, rules);
  }

  private ask<Answer>(entrypoint: string, questions: readonly string[]): Answer[] {
    return this.policy.evaluate(`semgate/advice/main/${entrypoint}`, `[${questions.join(",")}]`) as Answer[];
  }
}

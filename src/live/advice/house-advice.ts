// Runs the house rules on samples. Unlike the built-in rules, they see every value, and definitions with their prose.
import { stringifyJson } from "../../json/stringify.js";
import type { JsonObject } from "../../json/value.js";
import { malformed, type Reported } from "../../policy/house/rule-runner.js";
import { type HouseRules, readsKey } from "../../verdict/house-rules.js";
import type { Piece } from "../pieces.js";
import type { Judgement } from "./advice.js";
import { type AdviceFinding, type Advisor, type BuiltInAdvice, judgement, remembering } from "./built-in.js";
import { ruleInput, type Sight } from "./questions.js";

type Judge = Pick<BuiltInAdvice, "judge">;

export type HouseAdvice = {
  readonly advisor: Advisor;
  /** For questions about the run as a whole: the built-in rules, and the house rules that read `input.run`. */
  readonly joinOnRun: (builtIn: Judge) => Judge;
};

const EVERYTHING: Sight = { value: () => true, spanName: () => true, resource: () => true, scope: true };
const ONLY_FOR_THE_GATE = ["change", "class", "place", "fix"];

export const houseInput = (piece: Piece): JsonObject | undefined => ruleInput(piece, EVERYTHING);

function judgementOf(reported: Reported): Judgement {
  const { rule, finding } = reported;
  const stray = ONLY_FOR_THE_GATE.find((key) => key in finding);
  if (stray) throw malformed(reported, `A finding on a sample takes no \`${stray}\`.`);
  return judgement(rule.id, rule.level, finding as unknown as AdviceFinding);
}

export function houseAdvice(house: HouseRules, data: JsonObject): HouseAdvice | undefined {
  const rules = house.on("samples");
  if (rules.length === 0) return undefined;
  const judge = house.judge(rules, data);
  // Data that is missing shows now, and not when the first sample has come.
  judge([]);
  const ask = remembering((questions) => judge(questions).map((reports) => reports.map(judgementOf)));
  // Leaving out what no rule reads makes more questions alike.
  const [resource, scope] = [readsKey(rules, "resource"), readsKey(rules, "instrumentation_scope")];
  const sight = { ...EVERYTHING, resource: () => resource, scope };
  const questionOf = (piece: Piece): string | undefined => {
    const input = ruleInput(piece, sight);
    return input && stringifyJson(input);
  };
  const aboutRun = rules.filter(({ inputKeys }) => inputKeys?.includes("run"));
  return {
    advisor: (pieces) => ask(pieces.map(questionOf)),
    joinOnRun: (builtIn) => ({
      judge: remembering((questions) => {
        const own = house.judge(aboutRun, data)(questions);
        return builtIn.judge(questions).map((found = [], index) => [...found, ...(own[index] ?? []).map(judgementOf)]);
      }),
    }),
  };
}

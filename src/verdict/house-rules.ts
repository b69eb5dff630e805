// A project's house rules with its settings for them. The gate, the diff and live check all run them through this.
import { SemgateError } from "../findings/semgate-error.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn, type JsonObject } from "../json/value.js";
import { loadData, mergeData } from "../policy/data-files.js";
import { refuseRepeatedIds } from "../policy/house/declarations.js";
import {
  CONTRACT_VERSION,
  type CompiledRule,
  type HouseRule,
  JUDGED_BY_SET,
  type Judged,
  PARAMETERS_BY_RULE,
} from "../policy/house/house-rule.js";
import { defaultsOf, type ParameterLocations, parameterTables } from "../policy/house/parameters.js";
import type { Reported, RuleRunner } from "../policy/house/rule-runner.js";
import { findRule, type RuleLevels, type RuleParameters } from "./rules.js";

export type HouseSettings = {
  readonly rules?: RuleLevels;
  readonly parameters?: RuleParameters;
  readonly parameterLocations?: ParameterLocations;
  /** JSON or YAML files that make up the rules' `data`. */
  readonly data?: readonly string[];
};

export function refuseTakenIds(rules: readonly HouseRule[]): void {
  refuseRepeatedIds(rules);
  const taken = rules.find(({ id }) => findRule(id));
  if (!taken) return;
  throw new SemgateError(`A built-in rule has the id \`${taken.id}\`.`, {
    location: taken.at,
    help: "Give this one another id, in its `package` line.",
  });
}

export const readsKey = (rules: readonly CompiledRule[], key: string): boolean =>
  rules.some(({ inputKeys }) => inputKeys?.includes(key) ?? true);

export class HouseRules {
  readonly all: readonly CompiledRule[];
  private files?: JsonObject;

  constructor(
    private readonly runners: readonly RuleRunner[],
    readonly settings: HouseSettings,
  ) {
    this.all = runners.flatMap(({ rules }) => rules);
    refuseTakenIds(this.all);
  }

  /** Without those that are turned off. */
  on(judged: Judged): CompiledRule[] {
    const { rules: levels = {} } = this.settings;
    return this.all.filter(({ id, set }) => JUDGED_BY_SET[set] === judged && getOwn(levels, id) !== "off");
  }

  /** The `input` that one rule sees. */
  inputFor(rule: HouseRule, input: JsonObject): JsonObject {
    return { format_version: CONTRACT_VERSION, ...input, parameters: this.parametersOf(rule) };
  }

  /** A function from inputs, as JSON texts of objects that are not empty, to what the rules report on each. */
  judge(rules: readonly CompiledRule[], given: JsonObject = {}): (inputs: readonly string[]) => Reported[][] {
    this.files ??= loadData(this.settings.data ?? []);
    const data = mergeData(this.files, given);
    const byRule = rules.flatMap((rule) => (rule.parameters ? [[rule.id, this.parametersOf(rule)]] : []));
    const shared = { format_version: CONTRACT_VERSION, parameters: this.parametersOf() };
    const head = stringifyJson({ ...shared, [PARAMETERS_BY_RULE]: Object.fromEntries(byRule) }).slice(0, -1);
    return (inputs) => {
      const whole = inputs.map((input) => `${head},${input.slice(1)}`);
      const results = this.runners.map((runner) =>
        runner.evaluate(
          runner.rules.filter((rule) => rules.includes(rule)),
          data,
          whole,
        ),
      );
      return inputs.map((_, index) => results.flatMap((result) => result[index] ?? []));
    };
  }

  private parametersOf(rule?: HouseRule): JsonObject {
    const { parameters = {} } = this.settings;
    const { name_pattern, allowed_namespaces } = parameters;
    const [, values] = parameterTables(parameters).find(([id]) => id === rule?.id) ?? [];
    return { name_pattern, allowed_namespaces, ...(rule && defaultsOf(rule)), ...values };
  }
}

import { SemgateError } from "../../findings/semgate-error.js";
import type { JsonObject } from "../../json/value.js";
import { type BuiltInRule, builtInRules } from "../../policy/built-in.js";
import type { CustomPolicies } from "../../policy/load-policies.js";
import type { HouseRules } from "../../verdict/house-rules.js";
import type { CheckedRegistry } from "../checked-registry.js";
import type { MatcherConfig } from "../match/match.js";
import { matching } from "../match/matching.js";
import type { PieceOf } from "../pieces.js";
import { type Advisor, BuiltInAdvice } from "./built-in.js";
import { adviceData } from "./data.js";
import { asWeaverSees, signalsOfDependencies, withDependencies } from "./definitions.js";
import { questionWriter, spanQuestionWriter } from "./questions.js";

export type AdviceOptions = {
  /** Gives Weaver's advice and no more. */
  readonly asWeaver?: boolean;
  /** Leaves out the rules on names, which in Weaver are a default policy that custom ones replace. */
  readonly skipNameRules?: boolean;
  readonly policies?: CustomPolicies;
  readonly house?: HouseRules;
  /** A jq file. */
  readonly preprocessor?: string;
  /** Files, folders or globs of JSON and YAML. */
  readonly data?: readonly string[];
  readonly matchers?: readonly MatcherConfig[];
  /** Whether an attribute is looked up in the whole registry and its dependencies, or only in its sample's match. */
  readonly searchAllAttributes?: boolean;
};

/** A configuration with either of these keys was written for a Weaver later than 0.25.1, and gets its behaviour. */
export const usesMatchers = ({ matchers = [], searchAllAttributes }: AdviceOptions): boolean =>
  matchers.length > 0 || searchAllAttributes !== undefined;

function chosenRules({ asWeaver, skipNameRules }: AdviceOptions, withMatchers: boolean): BuiltInRule[] {
  const isWeavers = ({ custom: { in_weaver = true } }: BuiltInRule): boolean =>
    in_weaver === true || (in_weaver === "with_matchers" && withMatchers);
  return builtInRules("advice").filter(
    (rule) => (!asWeaver || isWeavers(rule)) && !(skipNameRules && rule.custom.replaceable),
  );
}

function refuseMatchersOnV1({ asWeaver, matchers: [first] = [] }: AdviceOptions, v2: boolean): void {
  if (!asWeaver || v2 || !first) return;
  throw new SemgateError(`The matcher \`${first.id}\` needs the version 2 document.`, {
    location: first.location,
    help: "Pass --v2, or set `v2 = true` under `[registry]`.",
  });
}

/** Everything that judges samples: what matches them with definitions, and the rules that then give advice. */
export async function loadAdvisors(checked: CheckedRegistry, options: AdviceOptions) {
  const { registry, v2 } = checked;
  const { asWeaver = false, skipNameRules, policies, matchers: configs = [], searchAllAttributes } = options;
  refuseMatchersOnV1(options, v2);
  const withMatchers = usesMatchers(options) && (v2 || !asWeaver);
  const isClassic = asWeaver && !withMatchers;
  const whole = isClassic ? asWeaverSees(registry, { v2, complete: false }) : withDependencies(registry);
  const data = await adviceData(whole);
  const matchers =
    configs.length > 0 ? new (await import("../match/matchers.js")).Matchers(configs, data.definitions) : undefined;
  const hasCustomParts = policies || options.preprocessor || options.data?.length;
  const custom = hasCustomParts
    ? await (await import("./custom.js")).loadCustom(checked, data.names, options)
    : undefined;

  const ruleData: JsonObject = {
    ...data,
    // Weaver's rules on names are a policy like any other, and so read what a custom preprocessor gives.
    names: asWeaver && !skipNameRules && custom ? custom.data : data.names,
    not_imported: asWeaver ? {} : signalsOfDependencies(registry),
    schema_url: registry.schemaUrl,
    options: {
      as_weaver: asWeaver,
      classic: isClassic,
      search_all_attributes: isClassic || (searchAllAttributes ?? !asWeaver),
    },
  };
  const builtIn = await BuiltInAdvice.load(chosenRules(options, withMatchers), ruleData);
  const questionOf = questionWriter(data, { withSpans: !isClassic, withUnknown: asWeaver });
  const advisors: Advisor[] = [(pieces) => builtIn.judge(pieces.map(questionOf)), ...(custom?.advisors ?? [])];
  const house =
    options.house &&
    (await import("./house-advice.js")).houseAdvice(options.house, { ...ruleData, definitions: whole });
  if (house) advisors.push(house.advisor);
  const runRules = house?.joinOnRun(builtIn) ?? builtIn;
  const spanQuestionOf = spanQuestionWriter(data);
  const guesses = !asWeaver && Object.keys(data.definitions.span).length > 0;
  const guess = (spans: readonly PieceOf<"span">[]) => builtIn.matchSpans(spans.map(spanQuestionOf));
  const match = matching({ definitions: data.definitions, matchers, guess: guesses ? guess : undefined });
  return { definitions: data.definitions, runRules, advisors, match, matchers, withMatchers };
}

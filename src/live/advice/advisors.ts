import type { JsonObject } from "../../json/value.js";
import { builtInRules } from "../../policy/built-in.js";
import type { CustomPolicies } from "../../policy/load-policies.js";
import type { RegistryIndex } from "../registry-index.js";
import { builtInAdvisors } from "./built-in.js";
import { adviceData } from "./data.js";

export type AdviceOptions = {
  /** Gives Weaver's advice and no more. */
  readonly asWeaver?: boolean;
  /** Leaves out the rules on names, which in Weaver are a default policy that custom ones replace. */
  readonly skipNameRules?: boolean;
  readonly policies?: CustomPolicies;
  /** A jq file. */
  readonly preprocessor?: string;
  /** Files, folders or globs of JSON and YAML. */
  readonly data?: readonly string[];
};

/** What custom policies find in `data`. */
async function customData(standard: JsonObject, index: RegistryIndex, { preprocessor, data = [] }: AdviceOptions) {
  const shaped = preprocessor ? await (await import("./custom.js")).preprocess(preprocessor, index) : standard;
  if (data.length === 0) return shaped;
  const { loadData, mergeData } = await import("../../policy/data-files.js");
  return mergeData(loadData([...data]), shaped);
}

export async function loadAdvisors(index: RegistryIndex, outline: JsonObject, options: AdviceOptions) {
  const { asWeaver = false, skipNameRules, policies } = options;
  const data = await adviceData(outline);
  const custom = await customData(data.names, index, options);
  const rules = builtInRules("advice").filter((rule) => !(skipNameRules && rule.custom.replaceable));
  // Weaver's rules on names are a policy like any other, and so read what a custom preprocessor gives.
  const names = asWeaver && !skipNameRules ? custom : data.names;
  const advisors = await builtInAdvisors({ ...data, names }, rules, asWeaver);
  if (policies?.has("live_check_advice")) {
    advisors.push((await import("./custom.js")).customAdvisor(policies, custom, index));
  }
  return advisors;
}

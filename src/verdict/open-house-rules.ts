// Everything heavier is loaded only when a project has a house rule.
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { describeHouseRules, loadHousePolicies } from "../policy/house/find-house-rules.js";
import type { HouseRule } from "../policy/house/house-rule.js";
import { parameterTables, refuseWrongParameters } from "../policy/house/parameters.js";
import type { CustomPolicies, CustomPolicyOptions } from "../policy/load-policies.js";
import type { HouseRules, HouseSettings } from "./house-rules.js";
import { findRule, type Rule } from "./rules.js";

export type HouseOptions = HouseSettings &
  Pick<CustomPolicyOptions, "policies" | "opa" | "print"> & {
    /** The policies of live check, whose rules `parameters` may name too. */
    readonly advicePolicies?: string;
  };

export type Where = Pick<CustomPolicyOptions, "registry" | "source">;

export function asCatalogued({ id, set, title, description, level, avoid, prefer, parameters, at }: HouseRule): Rule {
  return { id, set, title, description, level, avoid, prefer, parameters, file: at.file };
}

/** A misspelt name would leave its parameter at the default without a word. */
async function refuseUnknownParameters(loaded: readonly HouseRule[], options: HouseOptions, { source }: Where) {
  const { advicePolicies, parameterLocations } = options;
  const tables = parameterTables(options.parameters);
  const isElsewhere = advicePolicies !== undefined && tables.some(([id]) => !loaded.some((rule) => rule.id === id));
  const rules = [...loaded, ...(isElsewhere ? await describeHouseRules({ policies: [advicePolicies], source }) : [])];
  for (const [id, values] of tables) {
    const rule = rules.find((known) => known.id === id);
    if (rule) refuseWrongParameters(rule, values, parameterLocations);
    else {
      const names = [...rules.map((known) => known.id), "name_pattern", "allowed_namespaces"];
      const help = findRule(id)
        ? "The built-in rules' parameters stand directly under `[parameters]`."
        : (didYouMean(id, names) ?? "`semgate rules` lists the rules that `policies` leads to.");
      throw new SemgateError(`No house rule has the id \`${id}\`.`, { location: parameterLocations?.get(id), help });
    }
  }
}

/** The house rules among policies that are loaded already. */
export async function houseRulesOf(
  policies: CustomPolicies | undefined,
  options: HouseOptions,
  where: Where = {},
): Promise<HouseRules | undefined> {
  const runners = policies?.house ?? [];
  const house = runners.length > 0 ? new (await import("./house-rules.js")).HouseRules(runners, options) : undefined;
  await refuseUnknownParameters(house?.all ?? [], options, where);
  return house;
}

/** The house rules at `policies` and inside the registry. */
export async function openHouseRules(options: HouseOptions, where: Where = {}): Promise<HouseRules | undefined> {
  const { policies, opa, print } = options;
  return houseRulesOf(await loadHousePolicies({ policies, opa, print, ...where }), options, where);
}

/** Their entries in the catalogue. This needs no compiler. */
export async function cataloguedHouseRules(options: HouseOptions, where: Where): Promise<Rule[]> {
  const policies = [options.policies ?? [], options.advicePolicies ?? []].flat();
  const rules = await describeHouseRules({ policies, ...where });
  if (rules.length > 0) (await import("./house-rules.js")).refuseTakenIds(rules);
  return rules.map(asCatalogued);
}

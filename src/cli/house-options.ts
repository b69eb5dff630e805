// How the flags and semgate.toml lead to a project's house rules, in the commands that are not the gate.

import fs from "node:fs";
import type { ProjectConfig } from "../config/project-config.js";
import { openLocation } from "../source/open-location.js";
import type { HouseRules } from "../verdict/house-rules.js";
import { cataloguedHouseRules, type HouseOptions, openHouseRules, type Where } from "../verdict/open-house-rules.js";
import { allRules, type Rule } from "../verdict/rules.js";
import type { Flags, FlagValues } from "./command.js";
import { CUSTOM_POLICY_FLAGS, OPA_FLAG, printFromPolicy } from "./policy-flags.js";
import type { Settings } from "./settings.js";

export const POLICY_FLAG = {
  policy: { ...CUSTOM_POLICY_FLAGS.policy, describe: "More house rules: a Rego file, a folder, a bundle or a URL" },
} as const satisfies Flags;

export const HOUSE_FLAGS = { ...POLICY_FLAG, data: CUSTOM_POLICY_FLAGS.data, ...OPA_FLAG } as const satisfies Flags;

export function houseOptions(flags: Partial<FlagValues<typeof HOUSE_FLAGS>>, project: ProjectConfig): HouseOptions {
  return {
    policies: [...new Set([...(project.policies ?? []), ...(flags.policy ?? [])])],
    advicePolicies: project.live_check?.advice_policies,
    data: [...new Set([...(project.data ?? []), ...(flags.data ?? [])])],
    rules: project.rules,
    parameters: project.parameters,
    parameterLocations: project.parameterLocations,
    opa: flags.opa,
    print: printFromPolicy,
  };
}

type LiveFlags = Parameters<typeof houseOptions>[0] & Partial<Record<"advice-policies" | "advice-data", string>>;

/** Live check takes them from its own policies and data too. */
export function liveHouseRules(
  flags: LiveFlags,
  project: ProjectConfig,
  where: Where,
): Promise<HouseRules | undefined> {
  const { advice_policies, advice_data } = project.live_check ?? {};
  const policy = [flags.policy ?? [], flags["advice-policies"] ?? advice_policies ?? []].flat();
  const data = [flags.data ?? [], flags["advice-data"] ?? advice_data ?? []].flat();
  return openHouseRules(houseOptions({ policy, data, opa: flags.opa }, project), where);
}

/** The built-in rules, and then the project's. A registry that is elsewhere is not fetched for its rules. */
export async function projectRules(policy: string[] | undefined, { project, source }: Settings): Promise<Rule[]> {
  const folder = project.registry ?? (project.file && ".");
  const registry = folder && fs.existsSync(folder) ? await openLocation(folder, source) : undefined;
  return [...allRules(), ...(await cataloguedHouseRules(houseOptions({ policy }, project), { registry, source }))];
}

import { readText } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import { type CustomPolicies, loadCustomPolicies } from "../../policy/load-policies.js";
import type { Piece } from "../pieces.js";
import { findAttribute, type RegistryIndex } from "../registry-index.js";
import type { Advisor } from "./built-in.js";

type PolicyOptions = Omit<Parameters<typeof loadCustomPolicies>[0], "policies">;

/** Policies that would give no advice are refused, since the run would pass without them. */
export async function loadAdvicePolicies(
  location: string,
  options: PolicyOptions = {},
): Promise<CustomPolicies | undefined> {
  const policies = await loadCustomPolicies({ ...options, policies: [location] });
  if (options.allowEmpty || policies?.has("live_check_advice")) return policies;
  throw new SemgateError(`${location} has no policy in the package \`live_check_advice\`.`, {
    help: "Start a .rego file there with `package live_check_advice`, and give it a rule `deny`.",
  });
}

/** Runs a user's preprocessor on what Weaver hands to one. */
export async function preprocess(file: string, index: RegistryIndex): Promise<JsonObject> {
  const { runUserFilter } = await import("../../jq/user-filter.js");
  const input = {
    registry: index.document,
    semconv_attributes: Object.fromEntries(index.attributes),
    semconv_templates: Object.fromEntries(index.lastTemplates),
    semconv_metrics: Object.fromEntries(index.metrics),
    semconv_events: Object.fromEntries(index.events),
  };
  const data = await runUserFilter(readText(file), input, { label: file });
  if (isJsonObject(data)) return data;
  throw new SemgateError(`${file} must give exactly one object, which becomes the policies' \`data\`.`);
}

function policyInput({ type, node, signal }: Piece, index: RegistryIndex): Json {
  const signals = signal.type === "metric" ? index.metrics : signal.type === "log" ? index.events : undefined;
  return {
    sample: { [type]: node },
    registry_attribute: (type === "attribute" && findAttribute(index, node.name)) || null,
    registry_group: signals?.get(signal.name ?? "") ?? null,
  };
}

/** Custom rules may read any part of a sample, so each piece is evaluated by itself. */
export function customAdvisor(policies: CustomPolicies, data: JsonObject, index: RegistryIndex): Advisor {
  policies.setData(data);
  return (pieces) => {
    for (const { node } of pieces) node.live_check_result = null;
    return policies.evaluateEach(
      "live_check_advice",
      pieces.map((piece) => policyInput(piece, index)),
    );
  };
}

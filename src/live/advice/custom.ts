import { type DocumentV2, documentV2 } from "../../document/v2.js";
import { readText } from "../../files/read.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import { type CustomPolicies, loadCustomPolicies } from "../../policy/load-policies.js";
import { type CheckedRegistry, dependenciesOf } from "../checked-registry.js";
import type { Piece } from "../pieces.js";
import type { Advisor } from "./built-in.js";
import { findAttribute, indexRegistry, type RegistryIndex } from "./weaver-index.js";

type PolicyOptions = Omit<Parameters<typeof loadCustomPolicies>[0], "policies">;

/** Policies that would give no advice are refused, since the run would pass without them. */
export async function loadAdvicePolicies(
  location: string,
  options: PolicyOptions = {},
): Promise<CustomPolicies | undefined> {
  const policies = await loadCustomPolicies({ ...options, policies: [location] });
  const house = policies?.house.flatMap(({ rules }) => rules).filter(({ set }) => set === "advice") ?? [];
  if (options.allowEmpty && house.length > 0) options.source?.notify?.("House rules run only in `semgate live-check`.");
  if (options.allowEmpty || policies?.has("live_check_advice") || house.length > 0) return policies;
  throw new SemgateError(`${location} has no policy in the package \`live_check_advice\`.`, {
    help: "Start a .rego file there with `package live_check_advice`, and give it a rule `deny`.",
  });
}

/** Runs a user's preprocessor on what Weaver hands to one. */
async function preprocess(file: string, index: RegistryIndex): Promise<JsonObject> {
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

/** By the schema URL of their registry, and then by type or by the id of a refinement. */
function entitiesOf({ registry }: CheckedRegistry): JsonObject {
  const documents = [...dependenciesOf(registry), registry].map((each) => documentV2(each));
  const byName = ({ registry: own, refinements }: DocumentV2) =>
    Object.fromEntries([
      ...refinements.entities.map((each) => [each.id, each]),
      ...own.entities.map((each) => [each.type, each]),
    ]);
  return Object.fromEntries(documents.map((document) => [document.schema_url, byName(document)]));
}

const TABLES = { span: "spans", metric: "metrics", event: "events" } as const;

function policyInput({ type, node, signal, match }: Piece, index: RegistryIndex, needsDot: boolean): Json {
  return {
    sample: { [type]: node },
    resource: signal.resource ?? null,
    instrumentation_scope: signal.scope ?? null,
    registry_attribute: (type === "attribute" && findAttribute(index, node.name, needsDot)) || null,
    registry_group: (match.kind && match.name && index[TABLES[match.kind]].get(match.name)) || null,
  };
}

/** Custom rules may read any part of a sample, so each piece is evaluated by itself. */
function customAdvisor(policies: CustomPolicies, index: RegistryIndex, needsDot: boolean): Advisor {
  return (pieces) => {
    for (const { node } of pieces) node.live_check_result = null;
    return policies.evaluateEach(
      "live_check_advice",
      pieces.map((piece) => policyInput(piece, index, needsDot)),
    );
  };
}

type CustomOptions = {
  readonly asWeaver?: boolean;
  readonly policies?: CustomPolicies;
  readonly preprocessor?: string;
  readonly data?: readonly string[];
};

/** The `data` of policies that were written for Weaver, and the advisor that runs them, if there are any. */
export async function loadCustom(checked: CheckedRegistry, names: JsonObject, options: CustomOptions) {
  const { asWeaver = false, policies, preprocessor, data: files = [] } = options;
  const index = indexRegistry(checked.document(), !asWeaver);
  let data = preprocessor ? await preprocess(preprocessor, index) : names;
  if (files.length > 0) {
    const { loadData, mergeData } = await import("../../policy/data-files.js");
    data = mergeData(loadData([...files]), data);
  }
  // A user's data that has one of these names came first, and stays as it is.
  if (checked.v2 && !preprocessor)
    data = { schema_url: checked.registry.schemaUrl, entities: entitiesOf(checked), ...data };
  if (!policies?.has("live_check_advice")) return { data, advisors: [] };
  policies.setData(data);
  return { data, advisors: [customAdvisor(policies, index, !asWeaver)] };
}

import type { Finding } from "../findings/finding.js";
import { type BundleFiles, findPolicies } from "../policy/find-policies.js";
import { beginLoading, type CustomPolicies, loadCustomPolicies } from "../policy/load-policies.js";
import { REGISTRY_STAGES } from "../policy/stage-names.js";
import type { Registry } from "../resolve/model.js";
import type { Checkout, SourceOptions } from "../source/checkout.js";
import { kept } from "../source/kept.js";
import type { Baseline } from "./baseline.js";

export type CustomOptions = {
  /** Rego files, folders, bundles or URLs. The .rego files inside the registry always run. */
  readonly policies?: readonly string[];
  /** Runs none, not even those inside the registry. */
  readonly skipPolicies?: boolean;
  /** Gives version 2 of the resolved document to those that do not plainly read one version. */
  readonly v2?: boolean;
  /** JSON or YAML files, and a jq file, that add to their `data`. */
  readonly data?: readonly string[];
  readonly preprocessor?: string;
  /** The OPA that compiles them, instead of the bundled one. */
  readonly opa?: string;
  /** Receives what they `print()`. */
  readonly print?: (line: string) => void;
  /** Receives the report of which of their lines were reached. */
  readonly coverage?: (report: string) => void;
};

export type CustomResult = {
  readonly findings: Finding[];
  /** Whether there are policies, and each of their stages ran. */
  readonly isComplete: boolean;
};

/** Await `loaded` after loading the registry: the compiler runs on another core meanwhile. */
export function startCustomPolicies(
  registry: Checkout,
  { policies, skipPolicies, opa, print, coverage }: CustomOptions,
  source: SourceOptions,
): Promise<{ readonly loaded: Promise<CustomPolicies | undefined> }> {
  if (skipPolicies) return Promise.resolve({ loaded: Promise.resolve(undefined) });
  const options = { policies, registry, opa, print, coverage: coverage !== undefined };
  const start = (source: SourceOptions) =>
    beginLoading((onCompiling) => loadCustomPolicies({ ...options, source, onCompiling }));
  // Coverage is counted for one run.
  return coverage ? start(source) : kept(source, ["policies", ...(policies ?? [])], start);
}

const textsIn = (rego: string): string[] => Array.from(rego.matchAll(/(?<=["`])[^"`\n]+(?=["`])/g), ([text]) => text);

const houseIdsIn = (rego: string): string[] => rego.match(/(?<=^\s*package\s+semgate\.advice\.)\w+/m) ?? [];

const sourcesIn = ({ files }: BundleFiles): string[] =>
  [...files].flatMap(([name, bytes]) => (name.endsWith(".rego") ? [bytes.toString()] : []));

/** Every text in the policies that could be the id of a rule. Undefined when a bundle has no source. */
export async function possibleIds(
  registry: Checkout,
  policies: readonly string[],
  source: SourceOptions,
): Promise<string[] | undefined> {
  const quiet = { ...source, notify: undefined };
  const { files, bundles } = await findPolicies({ policies, registry, source: quiet, allowEmpty: true });
  const bundled = bundles.map(sourcesIn);
  if (bundled.some((sources) => sources.length === 0)) return undefined;
  return [...files.map(({ text }) => text), ...bundled.flat()].flatMap((rego) => [
    ...textsIn(rego),
    ...houseIdsIn(rego),
  ]);
}

export async function customFindings(
  policies: CustomPolicies | undefined,
  registry: Registry,
  baseline: Baseline | undefined,
  { policies: given, v2, data, preprocessor, coverage }: CustomOptions,
  { notify }: SourceOptions,
): Promise<CustomResult> {
  if (!policies) return { findings: [], isComplete: false };
  const house = policies.house.flatMap(({ rules }) => rules);
  const hasStages = REGISTRY_STAGES.some((stage) => policies.has(stage));
  if (given?.length && !hasStages && house.every(({ set }) => set === "advice")) {
    notify?.("No custom policy ran: their rules are all for live-check.");
  }
  const compares = policies.has("comparison_after_resolution");
  if (compares && !baseline) notify?.("The policies in comparison_after_resolution did not run: there is no baseline.");
  const { runRegistryStages } = await import("../policy/judge-registry.js");
  const previous = compares ? await baseline?.registry() : undefined;
  const found = await runRegistryStages(policies, {
    registry,
    baseline: previous,
    v2,
    data,
    preprocessor,
    asRead: true,
  });
  coverage?.(policies.coverageReport());
  // What a policy compares is a change, which is accepted against one baseline. Only its message says which change.
  const findings = found.map(({ stage, finding }) =>
    stage === "comparison_after_resolution" ? { ...finding, change: {} } : finding,
  );
  return { findings, isComplete: !compares || previous !== undefined };
}

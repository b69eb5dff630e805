import type { Finding } from "../../findings/finding.js";
import type { Checkout } from "../../source/checkout.js";
import { printFromPolicy } from "../policy-flags.js";
import type { Settings } from "../settings.js";
import { notifier, print } from "../terminal.js";
import { type Diagnostic, fromFinding, fromPolicy } from "./diagnostic.js";
import type { WeaverFlags } from "./flags.js";
import type { Loaded } from "./loaded.js";

export type PolicyRun = (loaded: Loaded, baseline?: Loaded) => Promise<Diagnostic[]>;

function skippedStage({ location }: Checkout): Finding {
  return {
    id: "policy_stage_skipped",
    level: "improvement",
    message: "Policies in the package `before_resolution` do not run with --v2.",
    help: "Move their rules to `after_resolution`, or check once more without --v2.",
    context: { stage: "before_resolution" },
    subject: { kind: "file", name: location },
  };
}

/** Compiles the policies. Resolves to nothing when there are none, or when they are skipped. */
export async function startPolicies(
  flags: WeaverFlags,
  { weaver: { policy: config = {} }, source }: Settings,
  checkout: Checkout,
  onCompiling?: () => void,
): Promise<PolicyRun | undefined> {
  if (flags["skip-policies"] ?? config.skip) return undefined;
  const coverage = flags["display-policy-coverage"] ?? config.display_policy_coverage;
  const { loadCustomPolicies } = await import("../../policy/load-policies.js");
  const policies = await loadCustomPolicies({
    policies: flags.policy ?? config.paths ?? [],
    registry: checkout,
    source,
    opa: flags.opa,
    coverage,
    onCompiling,
    allowEmpty: true,
    print: printFromPolicy,
  });
  if (!policies) return undefined;
  if (policies.house.length > 0)
    notifier(flags)("House rules run in `semgate validate`, and not in Weaver's commands.");
  return async ({ registry, v2 }, baseline) => {
    const { runRegistryStages } = await import("../../policy/judge-registry.js");
    if (!baseline && policies.has("comparison_after_resolution")) {
      notifier(flags)("Policies in the package `comparison_after_resolution` do not run without a baseline.");
    }
    const stages = v2 ? (["after_resolution", "comparison_after_resolution"] as const) : undefined;
    const found = await runRegistryStages(policies, { registry, baseline: baseline?.registry, v2, stages });
    if (coverage) print(policies.coverageReport());
    const skipped = v2 && policies.has("before_resolution") ? [skippedStage(checkout)] : [];
    return [...skipped.map((finding) => fromFinding(finding, flags.future ?? false)), ...found.map(fromPolicy)];
  };
}

import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { CustomPolicies } from "./custom-policies.js";
import { locatedFinding } from "./locate-finding.js";
import type { PolicyFinding } from "./policy-finding.js";
import type { StageEntry } from "./program.js";
import { StageInputs, type StageOptions } from "./stage-inputs.js";
import { type DocumentVersion, REGISTRY_STAGES, type RegistryStage } from "./stage-names.js";

export type { RegistryStage };

export type RegistryStageOptions = StageOptions & {
  /** All three if not given. The comparison runs only with a baseline. */
  readonly stages?: readonly RegistryStage[];
  /** Gives a policy that plainly reads one version of the document that version, rather than refusing it. */
  readonly asRead?: boolean;
};

/** What a custom policy found, both as Weaver reports it and as semgate does. */
export type CustomFinding = {
  readonly stage: RegistryStage;
  /** The definition file, before resolution, and otherwise the registry. */
  readonly provenance: string;
  readonly violation: PolicyFinding;
  readonly finding: Finding;
  readonly policyFile: string;
};

const TOP_KEYS = { v1: "`groups`", v2: "`registry`" };

/** Rules that look for keys which the document lacks would find nothing, and pass. */
function refuseOtherVersion({ files, pinned }: StageEntry, version: DocumentVersion): void {
  const { at, readsOnly } = files.find((file) => file.readsOnly && file.readsOnly !== version) ?? {};
  if (!at || !readsOnly) return;
  const flag = readsOnly === "v2" ? "Pass --v2" : "Leave out --v2";
  throw new SemgateError(
    `This policy reads only the ${readsOnly} document (${TOP_KEYS[readsOnly]}), but would be given the ${version} one.`,
    {
      location: at,
      help: `${pinned ? "Put" : `${flag}, or put`} the line \`# semgate:document ${readsOnly}\` in the file.`,
    },
  );
}

/** The one version that the files without a pin plainly read, if there is one. */
function versionReadBy(entries: readonly StageEntry[]): DocumentVersion | undefined {
  const files = entries.flatMap(({ pinned, files }) => (pinned ? [] : files));
  const [version, other] = new Set(files.flatMap(({ readsOnly }) => readsOnly ?? []));
  return other ? undefined : version;
}

/** Runs custom policies over a registry, stage by stage. A policy that cannot judge throws a SemgateError. */
export async function runRegistryStages(
  policies: CustomPolicies,
  options: RegistryStageOptions,
): Promise<CustomFinding[]> {
  const { stages = REGISTRY_STAGES, baseline, asRead } = options;
  const entries = REGISTRY_STAGES.flatMap((stage) => policies.forStage(stage).map(({ entry }) => entry));
  const inputs = new StageInputs({ ...options, v2: options.v2 ?? (asRead && versionReadBy(entries) === "v2") });
  const found: CustomFinding[] = [];
  for (const stage of stages) {
    if (stage === "comparison_after_resolution" && !baseline) continue;
    for (const part of policies.forStage(stage)) {
      const version = part.entry.pinned ?? (asRead ? versionReadBy([part.entry]) : undefined) ?? inputs.version;
      refuseOtherVersion(part.entry, version);
      const view = await inputs.view(stage, version);
      const denials = part.evaluate(
        view.data,
        view.inputs.map(({ input }) => input),
      );
      for (const [index, { provenance }] of view.inputs.entries()) {
        for (const denial of denials[index] ?? []) {
          const file = stage === "before_resolution" ? provenance : undefined;
          let finding: Finding | undefined;
          found.push({
            stage,
            provenance,
            violation: denial.finding,
            policyFile: denial.rule?.file ?? "",
            // Finding a line costs a second, slower parse of its file, which Weaver's JSON has no use for.
            get finding() {
              finding ??= locatedFinding(denial, options, file);
              return finding;
            },
          });
        }
      }
    }
  }
  return found;
}

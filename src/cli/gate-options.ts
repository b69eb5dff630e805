// The flags that `validate` and `accept` share, and how they meet semgate.toml.
import { ACCEPTED_FILE, projectGate } from "../config/project-options.js";
import { LEVELS } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import type { ValidateOptions } from "../gate/validate.js";
import { RULE_SETS, type RuleSet } from "../verdict/rules.js";
import type { Flags, FlagValues, GlobalFlags, Positional } from "./command.js";
import { CUSTOM_POLICY_FLAGS, policyInputOptions, printFromPolicy } from "./policy-flags.js";
import type { Settings } from "./settings.js";
import { notifier, printAside } from "./terminal.js";

export const REGISTRY_ARGUMENT: Positional = {
  name: "registry",
  describe: "A folder, archive or URL; the one in semgate.toml, or this folder, if not given",
};

export const GATE_FLAGS = {
  baseline: { type: "string", alias: "b", describe: "What to compare with: a location, a git ref, or `latest`" },
  "no-baseline": { type: "boolean", describe: "Compare with nothing, whatever semgate.toml says" },
  "rule-sets": { type: "strings", describe: `The sets to run, with commas: ${RULE_SETS.join(", ")}, or all` },
  accepted: { type: "string", describe: `The file of accepted findings; ${ACCEPTED_FILE} if not given` },
  "follow-symlinks": { type: "boolean", describe: "Read definitions behind symbolic links" },
  "include-unreferenced": { type: "boolean", describe: "Keep all that dependencies define, used or not" },
  "explain-resolution": { type: "boolean", describe: "Say how each reference into a dependency was resolved" },
  ...CUSTOM_POLICY_FLAGS,
} as const satisfies Flags;

export const FAIL_ON_FLAG = {
  "fail-on": {
    type: "string",
    choices: [...LEVELS, "none"],
    describe: "The least level that fails; violation if not given",
  },
} as const satisfies Flags;

export type GateFlags = GlobalFlags & Partial<FlagValues<typeof GATE_FLAGS & typeof FAIL_ON_FLAG>>;

function ruleSetsOf(words: readonly string[]): readonly RuleSet[] {
  return words
    .flatMap((word) => word.split(","))
    .flatMap((word) => {
      const sets = RULE_SETS.filter((set) => word.trim() === set || word.trim() === "all");
      if (sets.length > 0) return sets;
      throw new SemgateError(`--rule-sets takes ${RULE_SETS.join(", ")} or all; not \`${word}\`.`, {
        help: didYouMean(word, RULE_SETS),
      });
    });
}

function baselineOf(flags: GateFlags, configured?: string): string | undefined {
  if (flags["no-baseline"] && flags.baseline !== undefined) {
    throw new SemgateError("--baseline and --no-baseline contradict each other.");
  }
  // An unset variable in a CI script must not turn the comparison off.
  if (flags.baseline === "")
    throw new SemgateError("--baseline is empty.", { help: "To compare with nothing, pass --no-baseline." });
  return flags["no-baseline"] ? undefined : (flags.baseline ?? configured);
}

/** A flag replaces its key in semgate.toml, but policies and data add to it. */
export function gateOptions(
  registry: string | undefined,
  flags: GateFlags,
  { project, source }: Settings,
): ValidateOptions & { readonly accepted: string } {
  const configured = projectGate(project);
  return {
    ...configured,
    registry: registry ?? configured.registry,
    baseline: baselineOf(flags, configured.baseline),
    ruleSets: flags["rule-sets"] ? ruleSetsOf(flags["rule-sets"]) : configured.ruleSets,
    accepted: flags.accepted ?? configured.accepted,
    failOn: flags["fail-on"] ?? configured.failOn,
    future: flags.future,
    followSymlinks: flags["follow-symlinks"] ?? configured.followSymlinks,
    includeUnreferenced: flags["include-unreferenced"] ?? configured.includeUnreferenced,
    explainResolution: flags["explain-resolution"] ? notifier({}) : undefined,
    policies: [...new Set([...configured.policies, ...(flags.policy ?? [])])],
    ...policyInputOptions(flags, project),
    opa: flags.opa,
    print: printFromPolicy,
    coverage: flags["display-policy-coverage"] ? printAside : undefined,
    source,
  };
}

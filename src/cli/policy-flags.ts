import type { ProjectConfig } from "../config/project-config.js";
import { printable } from "../findings/printable.js";
import type { Flags, FlagValues, Positional } from "./command.js";
import { printAside } from "./terminal.js";

export const OPA_FLAG = {
  opa: { type: "string", describe: "The OPA that compiles policies, instead of the one that semgate finds" },
} as const satisfies Flags;

export const COVERAGE_FLAG = {
  "display-policy-coverage": { type: "boolean", describe: "List the lines of the policies that were not reached" },
} as const satisfies Flags;

/** What custom policies get to see. */
export const POLICY_INPUT_FLAGS = {
  v2: { type: "boolean", describe: "Give custom policies version 2 of the resolved document" },
  data: { type: "strings", describe: "JSON or YAML for custom policies, under data.<file name>" },
  preprocessor: { type: "string", describe: "A jq file that turns the resolved document into more data" },
} as const satisfies Flags;

export const CUSTOM_POLICY_FLAGS = {
  policy: { type: "strings", alias: "p", describe: "A Rego file, a folder of them, a bundle or a URL" },
  ...POLICY_INPUT_FLAGS,
  ...COVERAGE_FLAG,
  ...OPA_FLAG,
} as const satisfies Flags;

export const POLICIES_ARGUMENT: Positional = {
  name: "policies",
  variadic: true,
  describe: "Rego files and folders; those in semgate.toml, or ./policies, if not given",
};

export function policyLocations(given: readonly string[], project: ProjectConfig): readonly string[] {
  return given.length > 0 ? given : project.policies?.length ? project.policies : ["policies"];
}

/** A flag replaces its key in semgate.toml, but data adds to it. */
export function policyInputOptions(flags: Partial<FlagValues<typeof POLICY_INPUT_FLAGS>>, project: ProjectConfig) {
  return {
    v2: flags.v2 ?? project.v2,
    data: [...(project.data ?? []), ...(flags.data ?? [])],
    preprocessor: flags.preprocessor ?? project.preprocessor,
  };
}

/** Where a policy's `print()` goes: never into a report. */
export const printFromPolicy = (line: string): void => printAside(printable(line));

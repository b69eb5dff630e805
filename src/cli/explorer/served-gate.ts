// How `serve` and `registry mcp`, which take Weaver's flags, run the gate.
import type { Flags, FlagValues } from "../command.js";
import { GATE_FLAGS, gateOptions } from "../gate-options.js";
import type { Settings } from "../settings.js";
import type { WeaverFlags } from "../weaver/flags.js";

export const SERVED_GATE_FLAGS = {
  baseline: GATE_FLAGS.baseline,
  "no-baseline": GATE_FLAGS["no-baseline"],
  "rule-sets": GATE_FLAGS["rule-sets"],
} as const satisfies Flags;

export type ServedFlags = WeaverFlags & FlagValues<typeof SERVED_GATE_FLAGS>;

export function prepareGate(location: string, flags: ServedFlags, settings: Settings) {
  const skipPolicies = flags["skip-policies"] ?? settings.weaver.policy?.skip;
  return { project: settings.project, options: { ...gateOptions(location, flags, settings), skipPolicies } };
}

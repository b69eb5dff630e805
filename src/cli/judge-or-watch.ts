import type { PreparedGate } from "../config/gate-inputs.js";
import type { GateRun } from "../gate/validate.js";
import { type GateFlags, gateOptions } from "./gate-options.js";
import { loadSettings } from "./settings.js";

/** Judges once and gives the exit code, or with --watch again and again. `outputs` are the reports that a run writes. */
export async function judgeOrWatch(
  registry: string | undefined,
  flags: GateFlags & { readonly watch?: boolean },
  outputs: readonly { readonly file?: string }[],
  judge: (prepared: PreparedGate) => Promise<GateRun>,
): Promise<number> {
  const prepare = async (): Promise<PreparedGate> => {
    const settings = await loadSettings(flags);
    return { project: settings.project, options: gateOptions(registry, flags, settings) };
  };
  if (!flags.watch) return (await judge(await prepare())).report.passed ? 0 : 1;
  const { watchGate } = await import("./watch-gate.js");
  const files = { inputs: flags.config ? [flags.config] : [], outputs: outputs.flatMap(({ file }) => file ?? []) };
  return watchGate({ prepare, judge, ...files, quiet: flags.quiet });
}

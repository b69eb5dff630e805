import { GateInputs, type GatePlaces, isUnavailable, type PreparedGate } from "../config/gate-inputs.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { GateRun } from "../gate/validate.js";
import { notifier, printError } from "./terminal.js";

export type WatchedGate<Prepared extends PreparedGate> = GatePlaces & {
  prepare(): Promise<Prepared>;
  judge(prepared: Prepared): Promise<GateRun>;
  readonly quiet?: boolean;
};

const CLEAR_SCREEN = "\u001b[2J\u001b[H";

/** Runs until it is interrupted. After the first run, an error is printed and the watch goes on. */
export async function watchGate<Prepared extends PreparedGate>(gate: WatchedGate<Prepared>): Promise<never> {
  const inputs = new GateInputs(gate.prepare, gate);
  for (let isFirst = true; ; isFirst = false) {
    const start = performance.now();
    try {
      const prepared = await inputs.next();
      if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
      const { report } = await gate.judge(prepared);
      if (report.findings.some(isUnavailable)) inputs.reset();
    } catch (error) {
      if (isFirst || !(error instanceof SemgateError)) {
        inputs.close();
        throw error;
      }
      printError(error);
      inputs.reset();
    }
    notifier(gate)(`Took ${Math.round(performance.now() - start)} ms. Watching for changes; Ctrl-C ends it.`);
    await inputs.changed();
  }
}

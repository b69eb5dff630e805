import type { AdviceConfig } from "../../config/weaver-config.js";
import { printable } from "../../findings/printable.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import type { LiveCheck, LiveCheckOptions } from "../../live/live-check.js";
import { matcherWarnings } from "../../live/match/match.js";
import { withScopeSamples } from "../../otlp/sample.js";
import type { SourceOptions } from "../../source/checkout.js";
import { printFromPolicy } from "../policy-flags.js";
import type { Source } from "../receiver/listen.js";
import { printAside } from "../terminal.js";
import type { LiveFlags } from "./flags.js";
import type { Deliver, SampleOutput } from "./sample-output.js";
import { type InputPlan, openSampleSource } from "./sample-source.js";

export async function advicePolicies(
  flags: Pick<LiveFlags, "advice-policies" | "opa">,
  config: AdviceConfig,
  source: SourceOptions,
  asWeaver = false,
): Promise<Pick<LiveCheckOptions, "policies" | "skipNameRules">> {
  const location = flags["advice-policies"] ?? config.advice_policies;
  if (location === undefined) return {};
  const { loadAdvicePolicies } = await import("../../live/advice/custom.js");
  // In Weaver, a folder without policies is the way to turn the default ones off.
  const policies = await loadAdvicePolicies(location, {
    source,
    opa: flags.opa,
    print: printFromPolicy,
    allowEmpty: asWeaver,
  });
  return { policies, skipNameRules: asWeaver };
}

/** The options that both commands take from flags and configuration in the same way. */
export function adviceOptions(flags: LiveFlags, config: AdviceConfig) {
  const data = flags["advice-data"] ?? config.advice_data;
  return {
    failOn: flags["fail-on"] ?? config.fail_on ?? "violation",
    preprocessor: flags["advice-preprocessor"] ?? config.advice_preprocessor,
    data: data === undefined ? [] : [data],
    filters: config.finding_filters,
    overrides: config.finding_level_overrides,
    matchers: config.matchers,
    searchAllAttributes: config.search_all_attributes,
  } satisfies LiveCheckOptions;
}

export type Run = {
  readonly flags: LiveFlags;
  readonly config: AdviceConfig;
  readonly input: InputPlan;
  readonly outputs: readonly SampleOutput[];
  readonly start: (onAdvice: LiveCheckOptions["onAdvice"]) => Promise<LiveCheck>;
  /** Called when the input has ended and the outputs are written, while a /stop can still be answered. */
  readonly conclude: (check: LiveCheck, ending: Ending) => number | Promise<number>;
};

type Ending = {
  readonly receiver?: Source;
  readonly deliver: Deliver;
  /** The fault in the input or in a policy that cut the run short. */
  readonly fault?: SemgateError;
};

async function findingLogs(flags: LiveFlags, { emit }: AdviceConfig) {
  const isWanted = flags["emit-otlp-logs"] ?? emit?.otlp_logs;
  return isWanted ? (await import("../receiver/finding-logs.js")).openFindingLogs(flags, emit) : undefined;
}

/** Checks samples until the input ends. Resolves to what `conclude` gives. */
export async function runLiveCheck({ flags, config, input, outputs, start, conclude }: Run): Promise<number> {
  let receiver: Source | undefined;
  try {
    const logs = await findingLogs(flags, config);
    const check = await start(logs && (({ type, signal }, advice) => logs.add(advice, type, signal.resource)));
    const source = await openSampleSource(input, flags, config.otlp);
    receiver = source.receiver;
    let judged = 0;
    let fault: SemgateError | undefined;
    try {
      for await (const batch of source.batches) {
        check.check(batch);
        judged += batch.samples.length;
        const shown = check.showsScopes ? withScopeSamples(batch.samples) : batch.samples;
        for (const output of outputs) await output.add(shown);
        await logs?.flush();
      }
    } catch (error) {
      // What was judged is still reported. Weaver's report cannot say that it is partial, so only a receiver writes it.
      if (!(error instanceof SemgateError) || judged === 0 || (input.asWeaver && !receiver)) throw error;
      fault = error;
    }
    const deliver: Deliver = (contentType, text) => {
      if (!receiver?.wantsReport) return false;
      receiver.sendReport(contentType, text());
      return true;
    };
    for (const output of outputs) await output.finish(check.statistics(), deliver);
    for (const warning of matcherWarnings(check.matcherCounts())) printAside(printable(`warning: ${warning}`));
    const exitCode = await conclude(check, { receiver, deliver, fault });
    await logs?.close().catch((error: unknown) => {
      // Weaver's exit code does not depend on whether its logs arrived.
      if (!input.asWeaver) throw error;
      printAside(printable(`warning: ${causeOf(error)}`));
    });
    if (fault) throw fault;
    return exitCode;
  } finally {
    for (const output of outputs) output.abandon?.();
    await receiver?.close();
  }
}

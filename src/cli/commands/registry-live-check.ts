import { startLiveCheck } from "../../live/live-check.js";
import { isWeaverFailure } from "../../live/report.js";
import { SAMPLE_FORMATS } from "../../report/live/sample-layouts.js";
import { defineCommand } from "../command.js";
import { LIVE_FLAGS } from "../live/flags.js";
import { adviceOptions, advicePolicies, runLiveCheck } from "../live/run.js";
import { builtInOutput, type Destination, type SampleOutput, templateFolder } from "../live/sample-output.js";
import { planInput } from "../live/sample-source.js";
import { printAside } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { checkFormat } from "../weaver/output.js";
import { runSession } from "../weaver/session.js";

/** Gives a way to open the output later, so that a registry that does not load leaves nothing behind. */
function planOutput(format: string, templates: string, destination: Destination): () => Promise<SampleOutput[]> {
  if (destination.folder === "none" || format.toLowerCase() === "mute") return async () => [];
  checkFormat({ format, templates, name: "live_check", own: { ansi: () => "" } });
  const folder = templateFolder(templates, format);
  const builtIn = SAMPLE_FORMATS.find((name) => name === format.toLowerCase()) ?? "ansi";
  if (!folder) return async () => [await builtInOutput(builtIn, destination)];
  return async () => [await (await import("../live/template-output.js")).templateOutput(folder, destination)];
}

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    format: { type: "string", describe: "ansi (the default), json, jsonl, yaml, or the name of a template" },
    output: { type: "string", alias: "o", describe: "A folder for the report; http to answer /stop with it; or none" },
    ...LIVE_FLAGS,
    ...POLICY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
  },
  takesTrailing: true,
  examples: [
    ["semgate registry live-check -r model", "Receive OTLP, and print advice as it comes"],
    [
      "semgate registry live-check -r model --input-source samples.json --format json -o out",
      "Write out/live_check.json",
    ],
  ],
  run: ({ flags, trailing }) =>
    runSession(flags, async (session) => {
      const config = session.settings.weaver["live-check"] ?? {};
      const output = flags.output ?? config.output;
      const source = flags["input-source"] ?? config.input_source;
      const format = flags["input-format"] ?? config.input_format;
      const input = planInput({ source, format, output, command: trailing, asWeaver: true });
      const openOutputs = planOutput(
        flags.format ?? config.format ?? "ansi",
        flags.templates ?? config.templates ?? "live_check_templates",
        {
          asWeaver: true,
          folder: input.reportOverHttp ? undefined : output,
          streamed: !input.reportOverHttp && !(flags["no-stream"] ?? config.no_stream),
        },
      );
      const options = { ...adviceOptions(flags, config), statistics: !(flags["no-stats"] ?? config.no_stats) };
      if (!options.statistics && options.failOn !== "none") {
        printAside("warning: with --no-stats, findings do not fail the run. Say so with --fail-on none.");
      }
      const [custom, loaded] = await Promise.all([
        advicePolicies(flags, config, session.settings.source, true),
        session.load(),
      ]);
      await session.applyPolicies(loaded);
      return runLiveCheck({
        flags,
        config,
        input,
        outputs: await openOutputs(),
        start: (onAdvice) => startLiveCheck(loaded, { ...options, ...custom, onAdvice, asWeaver: true }),
        conclude(check, { receiver }) {
          const isIncomplete = receiver?.failure ?? (options.failOn !== "none" && receiver?.refused);
          return Number(Boolean(isIncomplete) || isWeaverFailure(check.statistics(), options.failOn));
        },
      });
    }),
});

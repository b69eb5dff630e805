import { runGate } from "../../gate/validate.js";
import { defineCommand } from "../command.js";
import { FAIL_ON_FLAG, GATE_FLAGS, gateOptions, REGISTRY_ARGUMENT } from "../gate-options.js";
import { planOutputs, REPORT_FLAGS, writeReports } from "../report-output.js";
import { loadSettings } from "../settings.js";

export const command = defineCommand({
  positionals: [REGISTRY_ARGUMENT],
  flags: {
    ...GATE_FLAGS,
    ...FAIL_ON_FLAG,
    ...REPORT_FLAGS,
    watch: { type: "boolean", alias: "w", describe: "Judge again whenever a file changes" },
  },
  examples: [
    ["semgate validate model --baseline main", "Judge a branch against main"],
    [
      "semgate validate model --baseline latest --format sarif=gate.sarif",
      "Against the last release, with a file for CI",
    ],
  ],
  async run({ positionals: [registry], flags }) {
    const outputs = planOutputs(flags);
    const prepare = async () => {
      const settings = await loadSettings(flags);
      return { project: settings.project, options: gateOptions(registry, flags, settings) };
    };
    const judge = async ({ project, options }: Awaited<ReturnType<typeof prepare>>) => {
      const run = await runGate(options, project);
      await writeReports(
        run.report,
        flags,
        async () => ({ registry: run.registry, baseline: await run.baseline() }),
        run.house,
      );
      return run;
    };
    if (!flags.watch) return (await judge(await prepare())).report.passed ? 0 : 1;
    const { watchGate } = await import("../watch-gate.js");
    const files = { inputs: flags.config ? [flags.config] : [], outputs: outputs.flatMap(({ file }) => file ?? []) };
    return watchGate({ prepare, judge, ...files, quiet: flags.quiet });
  },
});

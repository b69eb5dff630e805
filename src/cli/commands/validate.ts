import { runGate } from "../../gate/validate.js";
import { defineCommand } from "../command.js";
import { FAIL_ON_FLAG, GATE_FLAGS, REGISTRY_ARGUMENT } from "../gate-options.js";
import { judgeOrWatch } from "../judge-or-watch.js";
import { planOutputs, REPORT_FLAGS, writeReports } from "../report-output.js";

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
    return judgeOrWatch(registry, flags, outputs, async ({ project, options }) => {
      const run = await runGate(options, project);
      await writeReports(
        run.report,
        flags,
        async () => ({ registry: run.registry, baseline: await run.baseline() }),
        run.house,
      );
      return run;
    });
  },
});

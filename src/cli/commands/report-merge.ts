import fs from "node:fs";
import { SemgateError } from "../../findings/semgate-error.js";
import { type Labelled, mergeReports, mergeWeaverReports, type WeaverReport } from "../../live/merge.js";
import { readReport } from "../../live/read-report.js";
import { isWeaverFailure, type LiveReport } from "../../live/report.js";
import { defineCommand } from "../command.js";
import { LIVE_FLAGS } from "../live/flags.js";
import { REPORT_FORMATS, writeLiveReport } from "../live/report-output.js";
import { builtInOutput } from "../live/sample-output.js";
import { chooseOutputs, type OutputFlags, outputFlags } from "../outputs.js";

type Part = Labelled<LiveReport | WeaverReport>;

const isGrouped = (part: Part): part is Labelled<LiveReport> => "format_version" in part.report;

function refuseRepeats(files: readonly string[]): void {
  const real = files.map((file) => fs.realpathSync(file));
  const repeated = files.find((_, index) => real.indexOf(real[index] ?? "") !== index);
  if (repeated) throw new SemgateError(`${repeated} is named twice, which would count it twice.`);
}

async function writeWeaverReport({ samples, statistics }: WeaverReport, flags: OutputFlags): Promise<void> {
  for (const { format, file } of chooseOutputs({ ...flags, quiet: true }, ["json", "jsonl", "yaml"])) {
    const output = await builtInOutput(format, { file, streamed: false, asWeaver: true });
    for (const sample of samples) await output.add([sample]);
    await output.finish(statistics);
  }
}

export const command = defineCommand({
  positionals: [
    { name: "report", describe: "JSON reports of either live-check command", required: true, variadic: true },
  ],
  flags: {
    ...outputFlags(REPORT_FORMATS),
    "fail-on": { ...LIVE_FLAGS["fail-on"], describe: "The least level that fails, instead of the reports' own" },
  },
  examples: [["semgate report merge a.json b.json -o report.html", "One page and one verdict for two receivers"]],
  async run({ flags, positionals }) {
    const parts = positionals.map(readReport);
    refuseRepeats(positionals);
    const grouped = parts.filter(isGrouped);
    const other = parts.find((part) => !isGrouped(part));
    if (grouped[0] && other) {
      throw new SemgateError(
        `${grouped[0].label} is from \`live-check\`, but ${other.label} is from \`registry live-check\`.`,
        {
          help: "Run the same command on every receiver.",
        },
      );
    }
    if (other) {
      const merged = mergeWeaverReports(parts as Labelled<WeaverReport>[]);
      await writeWeaverReport(merged, flags);
      return Number(isWeaverFailure(merged.statistics, flags["fail-on"] ?? "violation"));
    }
    const merged = await mergeReports(grouped, { failOn: flags["fail-on"] });
    await writeLiveReport(merged, chooseOutputs(flags, REPORT_FORMATS));
    return merged.passed ? 0 : 1;
  },
});

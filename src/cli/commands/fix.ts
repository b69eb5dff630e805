import { type FixResult, runFix } from "../../edit/fix/fix.js";
import { printable } from "../../findings/printable.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { counted, oneLine } from "../../findings/wording.js";
import { outcomeOf } from "../../report/outcome.js";
import { verdictText } from "../../report/text.js";
import { defineCommand } from "../command.js";
import { DRY_RUN_FLAG, deliver, LOCAL_REGISTRY_ARGUMENT, placeOf } from "../edit-output.js";
import { FAIL_ON_FLAG, GATE_FLAGS } from "../gate-options.js";
import { judgeOrWatch } from "../judge-or-watch.js";
import { planOutputs, REPORT_FLAGS, writeReports } from "../report-output.js";
import { print, printAside } from "../terminal.js";

/** Above this many fixes, they are counted by rule. */
const MAX_LISTED = 20;

function fixLines({ fixed }: FixResult): string[] {
  if (fixed.length <= MAX_LISTED)
    return fixed.map(({ finding, title }) => `${placeOf(finding.location)}  ${oneLine(title)}`);
  const counts = new Map<string, number>();
  for (const { finding } of fixed) counts.set(finding.id, (counts.get(finding.id) ?? 0) + 1);
  return [...counts].map(([id, count]) => `${String(count).padStart(6)}  ${id}`);
}

function summary(result: FixResult, isDry?: boolean): string {
  const { edits, fixed, refused, report } = result;
  const done = `${isDry ? "Would fix" : "Fixed"} ${counted(fixed.length, "finding")} in ${counted(edits.length, "file")}.`;
  const notes = refused.map(
    ({ finding, reason }) => `${placeOf(finding.location)}  not fixed  ${finding.id}\n  ${reason}`,
  );
  const nothing = refused.length > 0 || !report.passed ? "Nothing was fixed." : "Nothing to fix.";
  return printable([...fixLines(result), ...notes, fixed.length > 0 ? done : nothing].join("\n"));
}

export const command = defineCommand({
  positionals: [LOCAL_REGISTRY_ARGUMENT],
  flags: {
    ...DRY_RUN_FLAG,
    ...GATE_FLAGS,
    ...FAIL_ON_FLAG,
    ...REPORT_FLAGS,
    watch: { type: "boolean", alias: "w", describe: "Fix again whenever a file changes" },
  },
  examples: [
    ["semgate fix model --baseline main --dry-run", "Show the fixes as a diff"],
    ["semgate fix model --baseline main", "Apply them, and report what is left"],
  ],
  async run({ positionals: [registry], flags }) {
    const outputs = planOutputs(flags);
    const isDry = flags["dry-run"];
    const printed = outputs.filter(({ file }) => file === undefined).map(({ format }) => format);
    if (isDry && (flags.format || flags.output)) {
      const help = "`semgate validate --format json` lists each finding with its fix.";
      throw new SemgateError("--dry-run prints a diff, so it takes no --format or --output.", { help });
    }
    return judgeOrWatch(registry, flags, outputs, async ({ project, options }) => {
      const { run, ...result } = await runFix(options, project);
      deliver(result.edits, flags);
      if (isDry) printAside(`${summary(result, true)}\n\nAfter that:\n${verdictText(outcomeOf(run.report))}`);
      else {
        if (printed.includes("text")) print(`${summary(result)}\n\n`);
        else if (!flags.quiet) printAside(summary(result));
        await writeReports(
          run.report,
          flags,
          async () => ({ registry: run.registry, baseline: await run.baseline() }),
          run.house,
        );
      }
      return run;
    });
  },
});

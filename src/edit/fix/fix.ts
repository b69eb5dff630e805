import type { Finding } from "../../findings/finding.js";
import { isFixable } from "../../findings/fixable.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { type Configured, type GateRun, runGate, type ValidateOptions } from "../../gate/validate.js";
import { openLocation } from "../../source/open-location.js";
import type { Report } from "../../verdict/report.js";
import { withEdits } from "../drafts.js";
import { type FileEdit, refuseCopy } from "../file-edit.js";
import { fixRound, type Round, stageOf } from "./fix-round.js";

export type FixResult = {
  readonly edits: readonly FileEdit[];
  /** Each finding's location is in the text as the earlier fixes left it. */
  readonly fixed: Round["fixed"];
  /** The findings whose fix could not be made. They are among those of the report. */
  readonly refused: readonly { readonly finding: Finding; readonly reason: string }[];
  /** The gate's report on the result. */
  readonly report: Report;
};

/** A fix can bring out another finding, as a restored definition in legacy syntax does. */
const MAX_ROUNDS = 12;

/** The first stage that changes anything, or else a round without edits that holds every refusal. */
async function nextRound(run: GateRun, loading: ValidateOptions): Promise<Round> {
  const { registry } = run;
  const refused = new Map<Finding, string>();
  const fixable = run.report.findings.filter(isFixable);
  const stages = fixable.map(stageOf);
  for (const stage of registry ? [...new Set(stages)].sort() : []) {
    const findings = fixable.filter((_, index) => stages[index] === stage);
    const baseline = stage === 1 ? await run.baseline() : undefined;
    const round = registry && (await fixRound(findings, { registry, baseline, loading }));
    if (round?.edits.length) return round;
    for (const finding of findings) refused.set(finding, round?.refused.get(finding) ?? "The fix changes nothing.");
  }
  return { edits: [], fixed: [], refused };
}

export type FixRun = FixResult & { readonly run: GateRun };

export async function runFix(options: ValidateOptions, configured?: Configured): Promise<FixRun> {
  refuseCopy(await openLocation(options.registry, options.source));
  const edits = new Map<string, FileEdit>();
  const fixed: Round["fixed"][number][] = [];
  let judged = options;
  for (let count = 1; ; count++) {
    const run = await runGate(judged, configured);
    const round = await nextRound(run, judged);
    if (round.edits.length === 0) {
      const refused = [...round.refused].map(([finding, reason]) => ({ finding, reason }));
      const changed = [...edits.values()].filter(({ before, after }) => before !== after);
      // Whatever still has a fix is among the refused.
      const report = { ...run.report, summary: { ...run.report.summary, fixable: undefined } };
      return { edits: changed, fixed, refused, report, run: { ...run, report } };
    }
    if (count > MAX_ROUNDS) {
      const { id, location } = round.fixed[0]?.finding ?? {};
      const help = "A fix has to clear its finding, and must not undo another. No file was changed.";
      throw new SemgateError(`The fix of ${id} is still asked for after ${MAX_ROUNDS} rounds.`, { location, help });
    }
    for (const edit of round.edits) edits.set(edit.file, { ...(edits.get(edit.file) ?? edit), after: edit.after });
    for (const entry of round.fixed) fixed.push(entry);
    // Notices were given in the first round.
    const quiet = { source: { ...options.source, notify: undefined }, explainResolution: undefined };
    judged = { ...options, ...quiet, unsaved: withEdits(judged.unsaved ?? new Map(), round.edits) };
  }
}

/** Works out every fix that has one right answer, judging again until none is left. `writeEdits` writes the result. */
export async function fix(options: ValidateOptions): Promise<FixResult> {
  const { edits, fixed, refused, report } = await runFix(options);
  return { edits, fixed, refused, report };
}

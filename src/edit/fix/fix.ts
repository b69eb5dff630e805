import { LOAD_PROBLEMS } from "../../definition/problems.js";
import type { Finding } from "../../findings/finding.js";
import { isFixable } from "../../findings/fixable.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { resolveBaseline } from "../../gate/baseline.js";
import { type Configured, type GateRun, runGate, type ValidateOptions } from "../../gate/validate.js";
import { loadRegistry } from "../../resolve/load-registry.js";
import { openBaseline } from "../../source/open-baseline.js";
import { openLocation } from "../../source/open-location.js";
import type { Report } from "../../verdict/report.js";
import { withEdits } from "../drafts.js";
import { type FileEdit, refuseCopy } from "../file-edit.js";
import { loadOptions } from "../open-registry.js";
import { isDangling, withRestoringFixes } from "./dangling.js";
import { fixRound, type Round, STAGES, stageOf } from "./fix-round.js";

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

const NO_ROUND: Round = { edits: [], fixed: [], refused: new Map() };

/** A registry that does not resolve is edited only if what its references miss can come back from the baseline. */
async function resolvingRound({ report }: GateRun, options: ValidateOptions): Promise<Round> {
  if (options.baseline === undefined || !report.findings.some(isDangling)) return NO_ROUND;
  const source = { ...options.source, notify: undefined };
  const checkout = await openLocation(options.registry, source);
  const { draft } = await loadRegistry(checkout, loadOptions({ ...options, source }));
  const previous = await openBaseline(options.baseline, checkout, source);
  if (!draft || !previous) return NO_ROUND;
  const baseline = await resolveBaseline(previous, loadOptions({ ...options, source, unsaved: undefined }));
  const findings = await withRestoringFixes(report.findings.filter(isDangling), draft, baseline);
  const errors = report.findings.filter(({ id, level }) => level === "violation" && Object.hasOwn(LOAD_PROBLEMS, id));
  const isEnough = findings.length === errors.length && findings.every(isFixable);
  return isEnough ? fixRound(findings, { registry: draft, baseline, loading: options }) : NO_ROUND;
}

/** The first stage that changes anything, or else a round without edits that holds every refusal. */
async function nextRound(run: GateRun, loading: ValidateOptions): Promise<Round> {
  const { registry } = run;
  if (!registry) return resolvingRound(run, loading);
  const refused = new Map<Finding, string>();
  const fixable = run.report.findings.filter(isFixable);
  const stages = fixable.map(stageOf);
  for (const stage of STAGES.filter((it) => stages.includes(it))) {
    const findings = fixable.filter((_, index) => stages[index] === stage);
    const round = await fixRound(findings, { registry, baseline: await run.baseline(), loading });
    if (round.edits.length > 0) return round;
    for (const finding of findings) refused.set(finding, round.refused.get(finding) ?? "The fix changes nothing.");
  }
  return { ...NO_ROUND, refused };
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

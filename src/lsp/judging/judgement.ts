// The gate's run on the editor's texts, made to say as much as it can while some of them are half typed.
import path from "node:path";
import type { PreparedGate } from "../../config/gate-inputs.js";
import { textsOf } from "../../edit/drafts.js";
import { pathOf } from "../../edit/file-edit.js";
import { liesIn } from "../../files/memory.js";
import type { Finding } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { builtInFindings } from "../../gate/built-in-findings.js";
import { type GateRun, runGate, type ValidateOptions } from "../../gate/validate.js";
import type { Registry } from "../../resolve/model.js";
import type { ReportFinding } from "../../verdict/report.js";
import { DEFAULT_RULE_SETS } from "../../verdict/rules.js";
import { weigh } from "../../verdict/weigh.js";

/** A run in which the registry resolved. */
export type SoundRun = GateRun & { readonly registry: Registry };

export type Judgement = {
  /** About the texts as they are. */
  readonly findings: readonly ReportFinding[];
  /** While there are errors: about the texts of `sound`, in which the files with errors are as they last resolved. */
  readonly earlier?: readonly ReportFinding[];
  readonly sound?: SoundRun;
  /** While there are errors: what could be resolved all the same. */
  readonly draft?: Registry;
  /** What kept the gate, or a part of it, from running. */
  readonly failure?: SemgateError;
};

const isSound = (run: GateRun): run is SoundRun => run.registry !== undefined;

/** The files to mend. When a reference has lost its attribute, that is the file which used to define it. */
function brokenFiles({ report }: GateRun, { registry }: SoundRun): string[] {
  return report.findings.flatMap(({ id, level, location, subject }) => {
    if (level !== "violation" || !location || id.startsWith("core_")) return [];
    const lost = id === "reference_unknown_attribute" ? registry.roots.get(subject.name) : undefined;
    const definition = lost?.attribute.mentions.at(-1);
    return definition ? pathOf(definition.origin.file) : path.resolve(location.file);
  });
}

/** A baseline that cannot be opened, or a policy that does not compile, must not hide what the rest finds. */
async function runAnyway({ options, project }: PreparedGate): Promise<[GateRun, ValidateOptions, SemgateError?]> {
  const lesser = [{}, { baseline: undefined }, { skipPolicies: true }, { baseline: undefined, skipPolicies: true }];
  let failure: SemgateError | undefined;
  for (const without of lesser) {
    const tried = { ...options, ...without };
    try {
      return [await runGate(tried, project), tried, failure];
    } catch (error) {
      if (!(error instanceof SemgateError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** The rules on definitions, but for what may only follow from a name that went missing with a broken file. */
async function draftFindings(draft: Registry, options: ValidateOptions): Promise<ReportFinding[]> {
  const sets = (options.ruleSets ?? DEFAULT_RULE_SETS).filter((set) => set === "naming" || set === "stability");
  const { findings } = await builtInFindings(draft, { sets, parameters: options.parameters });
  const isDoubtful = ({ id }: Finding): boolean => /_(?:invalid|unknown_entity|no_identity)$/.test(id);
  return weigh(
    findings.filter((finding) => !isDoubtful(finding)),
    options,
    () => false,
  );
}

export async function judgeTexts(prepared: PreparedGate, last?: SoundRun): Promise<Judgement> {
  const [run, options, failure] = await runAnyway(prepared);
  const { findings } = run.report;
  if (isSound(run)) return { findings, sound: run, failure };
  if (!last) {
    const { draft } = run;
    return { findings: [...findings, ...(draft ? await draftFindings(draft, options) : [])], draft, failure };
  }
  const [soundTexts, broken] = [textsOf(last.registry), new Set(brokenFiles(run, last))];
  const own = [...broken].filter((file) => liesIn(file, last.registry.checkout.path));
  const standIns = own.map((file) => [file, soundTexts.get(file) ?? ""] as const);
  // Mostly the broken file is the only one that was edited since, and then the last run still holds.
  const isAsBefore = run.draft?.files.every(
    (file) => broken.has(pathOf(file)) || soundTexts.get(pathOf(file)) === file.source.text,
  );
  const mended = { ...options, unsaved: new Map([...(options.unsaved ?? []), ...standIns]) };
  const again = isAsBefore ? last : (await runAnyway({ ...prepared, options: mended }))[0];
  const sound = isSound(again) ? again : last;
  const isError = ({ id }: Finding): boolean => !id.startsWith("core_");
  return { findings: findings.filter(isError), earlier: sound.report.findings, sound, draft: run.draft, failure };
}

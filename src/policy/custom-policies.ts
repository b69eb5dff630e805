import { SemgateError } from "../findings/semgate-error.js";
import { parseJson } from "../json/parse.js";
import { isJsonObject, type Json, type JsonObject } from "../json/value.js";
import { programOf } from "./compile/cached.js";
import type { CompileOptions } from "./compile/compile.js";
import { coverageReport } from "./coverage-report.js";
import { StagePolicy } from "./deny-rules.js";
import type { FoundPolicies, PolicyLocations } from "./find-policies.js";
import type { RuleRunner } from "./house/rule-runner.js";
import type { PolicyFinding } from "./policy-finding.js";
import type { LoadedProgram, ProgramMap } from "./program.js";
import { Runner, type RunOptions } from "./program-runner.js";
import type { Stage } from "./stage-names.js";

export type CustomPolicyOptions = PolicyLocations & CompileOptions & RunOptions;

/** Users' policies, compiled and ready for any stage. */
export class CustomPolicies {
  private readonly parts: readonly StagePolicy[];
  private data: JsonObject = {};

  readonly runners: readonly Runner[];

  private constructor(
    stageRunners: readonly Runner[],
    readonly house: readonly RuleRunner[],
  ) {
    this.runners = [...stageRunners, ...house.map(({ runner }) => runner)];
    this.parts = stageRunners.flatMap((runner) =>
      runner.program.map.entries.map((entry) => new StagePolicy(entry, runner)),
    );
  }

  static async start({ files, bundles }: FoundPolicies, options: CustomPolicyOptions): Promise<CustomPolicies> {
    const programs: LoadedProgram[] = [];
    for (const bundle of bundles)
      programs.push(await (await import("./bundle/read-bundle.js")).readBundle(bundle, options));
    const compiled = files.length > 0 ? await programOf(files, options) : undefined;
    if (compiled) programs.unshift(compiled);
    else if (files.length > 0) {
      const message = `There is no \`deny\` rule in ${files[0]?.file}${files.length > 1 ? " or the other .rego files" : ""}.`;
      const help = "A policy is `deny contains finding if { ... }` in a package such as `after_resolution`.";
      if (!options.allowEmpty && options.policies?.length) throw new SemgateError(message, { help });
      options.source?.notify?.(message);
    }
    // The two forms get different `data`, so each has an instance of its own.
    const started = (holds: (map: ProgramMap) => unknown): Promise<Runner[]> =>
      Promise.all(programs.filter(({ map }) => holds(map)).map((program) => Runner.start(program, options)));
    const house = (await started(({ rules }) => rules)).map(
      async (runner) => new (await import("./house/rule-runner.js")).RuleRunner(runner),
    );
    return new CustomPolicies(await started(({ entries }) => entries.length), await Promise.all(house));
  }

  /** The files that hold a `deny` rule. */
  get files(): string[] {
    return [...new Set(this.parts.flatMap(({ entry }) => entry.files.map(({ at }) => at.file)))];
  }

  has(stage: Stage): boolean {
    return this.forStage(stage).length > 0;
  }

  forStage(stage: Stage): StagePolicy[] {
    return this.parts.filter(({ entry }) => entry.stage === stage);
  }

  /** The `data` of `evaluateEach`. A string is JSON text. */
  setData(data: Json): void {
    const value = typeof data === "string" ? parseJson(data) : data;
    if (!isJsonObject(value)) throw new SemgateError("The data for policies must be an object.");
    this.data = value;
  }

  /** The findings for each input. The time limit is for the whole call, and setting it up costs about 0.1 ms. */
  evaluateEach(stage: Stage, inputs: readonly Json[]): PolicyFinding[][] {
    const results = this.forStage(stage).map((part) => part.evaluate(this.data, inputs));
    return inputs.map((_, index) => results.flatMap((denials) => denials[index]?.map(({ finding }) => finding) ?? []));
  }

  /** Which lines the evaluations so far have reached. Needs the option `coverage`. */
  coverageReport(): string {
    return coverageReport(this.runners);
  }
}

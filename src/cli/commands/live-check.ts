import fs from "node:fs";
import type { ProjectConfig } from "../../config/project-config.js";
import { refuseUnknownRules } from "../../gate/rule-ids.js";
import { checkedRegistry } from "../../live/checked-registry.js";
import { startLiveCheck } from "../../live/live-check.js";
import type { Problem } from "../../live/tally/problem.js";
import type { Sample } from "../../otlp/sample.js";
import { builtInRules } from "../../policy/built-in.js";
import { problemLine } from "../../report/live/text-problems.js";
import type { HouseRules } from "../../verdict/house-rules.js";
import type { Waiver } from "../../verdict/waivers.js";
import { defineCommand } from "../command.js";
import { liveHouseRules, POLICY_FLAG } from "../house-options.js";
import { ACCEPT_FLAGS, accept, acceptedFileOf } from "../live/accept.js";
import { LIVE_FLAGS } from "../live/flags.js";
import { LIVE_FORMATS, planLiveOutputs } from "../live/plan-outputs.js";
import { openRegistry } from "../live/registry.js";
import { writeLiveReport } from "../live/report-output.js";
import { adviceOptions, advicePolicies, runLiveCheck } from "../live/run.js";
import type { SampleOutput } from "../live/sample-output.js";
import { planInput } from "../live/sample-source.js";
import { outputFlags } from "../outputs.js";
import { POLICY_INPUT_FLAGS } from "../policy-flags.js";
import { loadSettings } from "../settings.js";
import { notifier, printAside, usesColor } from "../terminal.js";
import { REGISTRY_FLAGS } from "../weaver/flags.js";

const MAX_ANNOUNCED = 100;

/** Shows each new violation while telemetry still comes, which is when a debugger can be stopped on it. */
function announcer(): (problem: Problem) => void {
  let announced = 0;
  return (problem) => {
    if (problem.level !== "violation" || problem.waiver || announced++ > MAX_ANNOUNCED) return;
    printAside(
      announced > MAX_ANNOUNCED ? "The report will have the rest." : problemLine(problem, usesColor(process.stderr)),
    );
  };
}

/** Those under `[live_check]`, and those of the gate that name a rule of advice. */
function waiversOf({ waivers = [], live_check }: ProjectConfig, house?: HouseRules): Waiver[] {
  const advice = [...builtInRules("advice"), ...(house?.on("samples") ?? [])];
  const isAdvice = ({ rule }: Waiver): boolean => advice.some(({ id }) => id === rule);
  return [...(live_check?.waivers ?? []), ...waivers.filter(isAdvice)];
}

function keeping(kept: Sample[]): SampleOutput {
  return {
    add(samples) {
      for (const sample of samples) kept.push(sample);
    },
    finish: async () => {},
  };
}

export const command = defineCommand({
  flags: {
    registry: { ...REGISTRY_FLAGS.registry, describe: "A folder, archive or git URL; else the configured one" },
    "follow-symlinks": REGISTRY_FLAGS["follow-symlinks"],
    "include-unreferenced": REGISTRY_FLAGS["include-unreferenced"],
    v2: POLICY_INPUT_FLAGS.v2,
    format: outputFlags(LIVE_FORMATS).format,
    output: { type: "string", alias: "o", describe: "A file or folder; http to answer /stop with the report; or none" },
    "allow-empty": { type: "boolean", describe: "Pass even if no telemetry comes" },
    expect: { type: "strings", describe: "Fail if a signal whose name fits this pattern never comes" },
    "min-coverage": { type: "number", describe: "The percentage of the expected signals that is enough" },
    ...POLICY_FLAG,
    ...ACCEPT_FLAGS,
    ...LIVE_FLAGS,
  },
  takesTrailing: true,
  examples: [
    ["semgate live-check -r model -- npm test", "Check the telemetry that a test suite sends"],
    ["semgate live-check -r model --expect 'shop.*' -- npm test", "Also fail if a signal of the shop never comes"],
    ["semgate live-check -r model --accept -- npm test", "Let today's problems pass, and fail only on new ones"],
    ["semgate live-check -r model --input-source traces.json", "Check a file of samples or OTLP/JSON"],
    ["semgate live-check -r model --inactivity-timeout 0 -o report.html", "Receive OTLP until stopped"],
  ],
  async run({ flags, trailing }) {
    const { project, source } = await loadSettings(flags);
    const config = project.live_check ?? {};
    const input = planInput({
      source: flags["input-source"],
      format: flags["input-format"],
      output: flags.output,
      command: trailing,
      allowEmpty: flags["allow-empty"],
    });
    const plan = planLiveOutputs(flags);
    const [custom, registry] = await Promise.all([
      advicePolicies(flags, config, source),
      openRegistry(flags, project, source),
    ]);
    const house = await liveHouseRules(flags, project, { registry: registry.checkout, source });
    // A custom policy may make its ids from what it sees. There, a misspelt waiver shows as unused.
    const named = custom.policies?.has("live_check_advice")
      ? []
      : (config.waivers ?? []).map(({ rule, location }) => ({ id: rule, location }));
    await refuseUnknownRules(named, house?.all ?? [], async () => []);
    const isWatched = input.kind === "otlp" ? trailing.length === 0 : input.kind === "stdin" && process.stdin.isTTY;
    const acceptedFile = acceptedFileOf(flags, project);
    const options = {
      ...adviceOptions(flags, config),
      ...custom,
      house,
      levels: project.rules,
      waivers: waiversOf(project, house),
      accepted: flags.accept || !fs.existsSync(acceptedFile) ? undefined : acceptedFile,
      expect: flags.expect ?? config.expect,
      minCoverage: flags["min-coverage"] ?? config.min_coverage,
      statistics: !flags["no-stats"],
      allowEmpty: flags["allow-empty"],
      onProblem: isWatched && !flags.quiet ? announcer() : undefined,
    };
    const samples = flags["no-stream"] && plan.reports.some(({ format }) => format === "json") ? [] : undefined;
    const checked = checkedRegistry(registry, flags.v2 ?? project.v2);
    // Finding a definition's line means parsing its file again, and the text does not show it.
    const locate = plan.reports.every(({ format }) => format === "text") ? undefined : checked.locate;
    return runLiveCheck({
      flags,
      config,
      input,
      outputs: [...(await plan.openSampleOutputs()), ...(samples ? [keeping(samples)] : [])],
      start: (onAdvice) => startLiveCheck({ ...checked, locate }, { ...options, onAdvice }),
      async conclude(check, { receiver, deliver, fault }) {
        const failure = fault ? `The run stopped early. ${fault.message}` : (receiver?.failure ?? receiver?.refused);
        const found = check.report(failure ? [failure] : []);
        const report = flags.accept ? await accept(found, acceptedFile, notifier(flags)) : found;
        await writeLiveReport({ ...report, samples }, plan.reports, input.reportOverHttp ? deliver : undefined, house);
        return report.passed ? 0 : 1;
      },
    });
  },
});

import type { Comparison } from "../diff/change.js";
import type { CompareOptions } from "../diff/compare-registries.js";
import { jsonReport } from "../report/json.js";
import { type Outcome, outcomeOf } from "../report/outcome.js";
import { textReport } from "../report/text.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";
import type { Report } from "../verdict/report.js";
import type { Rule } from "../verdict/rules.js";
import { chooseOutputs, type Output, type OutputFlags, outputFlags, type Renderer, writeOutputs } from "./outputs.js";

const FORMATS = ["text", "short", "json", "sarif", "github", "gitlab", "junit", "markdown", "html"] as const;
export type ReportFormat = (typeof FORMATS)[number];

export const REPORT_FLAGS = outputFlags(FORMATS);

/** Loads both sides, and is called only for a format that shows the changes. */
export type Compared = () => Promise<{ readonly registry?: Registry; readonly baseline?: Registry }>;

/** Call before the work, so that a mistake in the flags fails at once. */
export function planOutputs(flags: OutputFlags): Output<ReportFormat>[] {
  return chooseOutputs(flags, FORMATS);
}

export async function catalogueWith(house?: HouseRules): Promise<Rule[]> {
  const [{ allRules }, { asCatalogued }] = await Promise.all([
    import("../verdict/rules.js"),
    import("../verdict/open-house-rules.js"),
  ]);
  return [...allRules(), ...(house?.all.map(asCatalogued) ?? [])];
}

/** Every format but JSON, which is each command's own. Pass them to `writeOutputs`, replacing any. */
export function outcomeRenderers(
  outcome: Outcome,
  changes?: () => Promise<Comparison | undefined>,
  house?: HouseRules,
): Record<Exclude<ReportFormat, "json">, Renderer> {
  const rules = () => catalogueWith(house);
  return {
    text: (options) => textReport(outcome, options),
    short: async () => (await import("../report/short.js")).shortReport(outcome),
    sarif: async () => (await import("../report/sarif.js")).sarifReport(outcome, await rules()),
    github: async () => (await import("../report/github.js")).githubReport(outcome),
    gitlab: async () => (await import("../report/gitlab.js")).gitlabReport(outcome),
    junit: async () => (await import("../report/junit.js")).junitReport(outcome),
    markdown: async () => (await import("../report/markdown.js")).markdownReport(outcome, await changes?.()),
    html: async () => (await import("../report/html/report.js")).htmlReport(outcome, await rules(), await changes?.()),
  };
}

async function changesOf(compared: Compared | undefined, options: CompareOptions): Promise<Comparison | undefined> {
  const { registry, baseline } = (await compared?.()) ?? {};
  if (!registry || !baseline) return undefined;
  return (await import("../diff/compare-registries.js")).compareRegistries(registry, baseline, options);
}

export function writeReports(
  report: Report,
  flags: OutputFlags,
  compared?: Compared,
  house?: HouseRules,
): Promise<void> {
  const outputs = planOutputs(flags);
  const locateAll = outputs.some(({ format }) => format === "html");
  let comparison: Promise<Comparison | undefined> | undefined;
  const changes = () => (comparison ??= changesOf(compared, { locateAll, house }));
  const outcome = outcomeOf(report);
  const sarif = async (): Promise<string> => {
    const [{ sarifReport }, { sarifFixes }] = await Promise.all([
      import("../report/sarif.js"),
      import("../report/sarif-fixes.js"),
    ]);
    const context = report.findings.some(({ fix }) => fix) ? await compared?.() : undefined;
    return sarifReport(outcome, await catalogueWith(house), sarifFixes(context ?? {}, outcome.registry));
  };
  return writeOutputs(outputs, { ...outcomeRenderers(outcome, changes, house), sarif, json: () => jsonReport(report) });
}

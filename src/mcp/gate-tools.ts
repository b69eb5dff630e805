// The tools with which an agent checks its own edits of a registry.

import { z } from "zod";
import { diff } from "../diff/diff.js";
import { describeLocation, LEVELS } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { suggestRule } from "../gate/rule-ids.js";
import { type Configured, runGate, type ValidateOptions } from "../gate/validate.js";
import { isUrl } from "../source/location.js";
import { openLocation } from "../source/open-location.js";
import { cataloguedHouseRules } from "../verdict/open-house-rules.js";
import { findRule } from "../verdict/rules.js";
import { optional, pager, type Tool, tool } from "./tool.js";

/** Reads the configuration anew, since the agent may have changed that too. */
export type PrepareGate = () => Promise<{ readonly options: ValidateOptions; readonly project?: Configured }>;

const BASELINE = optional(
  z.string().min(1),
  "A git ref such as `HEAD` or `main`, `latest` for the last release, or a folder. The configured baseline if not given.",
);

/** Where the server connects to, with the user's tokens, is for the user to say. */
function chosenBaseline(given: string | null | undefined, { baseline }: ValidateOptions): string | undefined {
  if (!given || given === baseline || !isUrl(given)) return given ?? baseline;
  throw new SemgateError("A tool takes no URL as its baseline.", { help: "Start the server with --baseline instead." });
}

function validateTool(prepare: PrepareGate): Tool {
  const page = pager(20, 100);
  const description =
    "Judge the registry's files as they are now, and their changes since the baseline. Call it after each edit; the gravest findings come first.";
  return tool("validate", description, { baseline: BASELINE, ...page.shape }, async ({ baseline, ...paging }) => {
    const { options, project } = await prepare();
    const { report } = await runGate({ ...options, baseline: chosenBaseline(baseline, options) }, project);
    const open = report.findings
      .filter(({ waiver }) => !waiver)
      .sort((a, b) => LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level));
    const { items, next_offset } = page.cut(open, paging);
    const { counts, version } = report.summary;
    return {
      passed: report.passed,
      baseline: report.summary.baseline ?? null,
      needed_bump: version?.needed_bump,
      counts,
      findings: items.map(({ id, level, message, help, location }) => {
        return { id, level, message, help, at: location && describeLocation(location) };
      }),
      total: open.length,
      next_offset,
    };
  });
}

function diffTool(prepare: PrepareGate): Tool {
  const page = pager(50, 200);
  const shape = {
    baseline: BASELINE,
    namespace: optional(z.string(), "Only this namespace and those under it."),
    ...page.shape,
  };
  const description = "List what changed in the registry since the baseline, the breaking changes first.";
  return tool("diff", description, shape, async ({ baseline: given, namespace, ...paging }) => {
    const { options } = await prepare();
    const baseline = chosenBaseline(given, options);
    if (baseline === undefined) {
      throw new SemgateError("There is no baseline to compare with.", { help: "Pass `baseline`, such as `HEAD`." });
    }
    const result = await diff({ ...options, baselines: [baseline], namespaces: namespace ? [namespace] : undefined });
    const changes = result.changes.toSorted((a, b) => Number(b.breaking) - Number(a.breaking));
    const { items, next_offset } = page.cut(changes, paging);
    return {
      baseline: result.baseline.location,
      summary: result.summary,
      changes: items.map(({ action, subject, breaking, message, rules, location }) => {
        const at = location && describeLocation(location);
        return { action, ...subject, breaking, message, rules: rules.length > 0 ? rules : undefined, at };
      }),
      total: changes.length,
      next_offset,
    };
  });
}

async function houseRule(id: string, prepare: PrepareGate) {
  const { options, project } = await prepare();
  const where = { registry: await openLocation(options.registry, options.source), source: options.source };
  const rules = await cataloguedHouseRules({ ...options, advicePolicies: project?.live_check?.advice_policies }, where);
  return rules.find((rule) => rule.id === id);
}

const explainTool = (prepare: PrepareGate) =>
  tool(
    "explain",
    "Say why a rule exists, with YAML that breaks it and YAML that keeps it.",
    { rule: z.string().describe("The `id` of a finding of `validate` or `live_check`.") },
    async ({ rule: id }) => {
      const rule = findRule(id) ?? (await houseRule(id, prepare));
      if (!rule) throw new SemgateError(`No rule has the id \`${id}\`.`, { help: suggestRule(id) });
      return rule;
    },
  );

export const gateTools = (prepare: PrepareGate): Tool[] => [
  validateTool(prepare),
  diffTool(prepare),
  explainTool(prepare),
];

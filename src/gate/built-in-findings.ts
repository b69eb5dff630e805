import { normalizedDocument } from "../document/normalized.js";
import type { Kind, NormalizedDocument } from "../document/normalized-types.js";
import { writtenDependencies } from "../document/written-dependencies.js";
import { WrittenDocument } from "../document/written-document.js";
import type { Memory } from "../files/memory.js";
import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";
import type { VersionVerdict } from "../verdict/report.js";
import type { RuleLevels, RuleParameters, RuleSet } from "../verdict/rules.js";
import type { Baseline } from "./baseline.js";
import { classedChanges } from "./classed-changes.js";
import type { DefinitionsVerdict, JudgeDefinitions } from "./incremental/definitions-again.js";
import { judge } from "./judge.js";
import { changeFindings, placedFinding } from "./placed-findings.js";
import { indexedNames, leanDocument, offeredTo } from "./rule-input.js";

export type BuiltInOptions = {
  readonly sets: readonly RuleSet[];
  readonly parameters?: RuleParameters;
  readonly rules?: RuleLevels;
  readonly baseline?: Baseline;
  readonly memory?: Memory;
  readonly house?: HouseRules;
  /** Leaves out the house rules on definitions. */
  readonly onlyChanges?: boolean;
};

/** Runs the rules on the definitions that `keys` names, or on all. */
async function judgeDefinitions(
  document: NormalizedDocument,
  rest: JsonObject,
  keys?: Record<Kind, ReadonlySet<string>>,
) {
  const names = indexedNames(document, keys);
  // The version is left out, so that raising it judges nothing again.
  const registry = { ...leanDocument(document, keys), version: undefined, schema_url: undefined };
  const verdict = await judge("on_definitions", { ...rest, registry }, { names, isPassing: keys !== undefined });
  return verdict as unknown as DefinitionsVerdict;
}

async function definitionFindings(
  registry: Registry,
  { sets: all, parameters, memory }: BuiltInOptions,
): Promise<Finding[]> {
  const sets = all.filter((set) => set !== "core" && set !== "compatibility");
  if (sets.length === 0) return [];
  const document = normalizedDocument(registry);
  const written = new WrittenDocument(registry, true);
  const input = {
    sets,
    parameters,
    offered: offeredTo(registry),
    manifest: registry.manifest?.file.source.label,
    ...writtenDependencies(registry, written),
    written: sets.includes("otel") ? written.definitions() : undefined,
  };
  const run: JudgeDefinitions = (rest, keys) => judgeDefinitions(document, rest, keys);
  const again = memory?.helper((await import("./incremental/definitions-again.js")).DefinitionsAgain);
  const verdict = await (again ? again.judge(document, input, written.anchors, run) : run(input));
  if (!verdict.name_pattern_is_valid) {
    throw new SemgateError(`The parameter name_pattern is not a regular expression: \`${parameters?.name_pattern}\`.`, {
      help: "Use the syntax of RE2, which has no look-around and no back-references.",
    });
  }
  return verdict.findings
    .filter(({ excepted }) => !excepted)
    .map((found) => placedFinding(found, registry, written.anchors));
}

/** The findings of every set but core and of the house rules, each at the line to change. */
export async function builtInFindings(
  registry: Registry,
  options: BuiltInOptions,
): Promise<{ findings: Finding[]; version?: VersionVerdict }> {
  const { sets, rules = {}, baseline, house } = options;
  options.memory?.helper((await import("./incremental/last-registry.js")).LastRegistry).normalize(registry);
  const builtIn = await definitionFindings(registry, options);
  const own =
    house && !options.onlyChanges ? await (await import("./house-definitions.js")).onDefinitions(house, registry) : [];
  const findings = [...builtIn, ...own];
  const isChosen = sets.includes("compatibility");
  if (!baseline || !(isChosen || house?.on("changes").length)) return { findings };
  const compared = await classedChanges(registry, baseline.document, {
    release: baseline.release,
    enabled: Object.keys(rules),
    isPassing: options.memory !== undefined,
    house,
  });
  const reported = compared.findings.filter(({ id }) => isChosen || house?.all.some((rule) => rule.id === id));
  const version = {
    needed_bump: compared.bump,
    baseline: baseline.document.version,
    current: registry.manifest?.version,
  };
  return {
    findings: [
      ...findings,
      ...(await changeFindings({ ...compared, findings: reported }, registry, baseline.registry)),
    ],
    version: isChosen ? version : undefined,
  };
}

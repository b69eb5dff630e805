import { SemgateError } from "../../findings/semgate-error.js";
import { closest, didYouMean } from "../../findings/suggest.js";
import type { StageEntry } from "../program.js";
import { array, type Branch, pathReference, type Rule, string } from "../rego/ast.js";
import { type DocumentVersion, STAGES, type Stage } from "../stage-names.js";
import type { Path, RuleGraph } from "./rule-graph.js";
import { ENTRIES, type NumberOf } from "./runtime.js";

const DOCUMENT_KEYS = new Map<string | undefined, DocumentVersion>([
  ["groups", "v1"],
  ["registry_url", "v1"],
  ["registry", "v2"],
  ["refinements", "v2"],
  ["schema_url", "v2"],
]);

const stageOf = (rule: Rule): Stage | undefined => STAGES.find((stage) => rule.package.join(".") === stage);
const isDeny = (rule: Rule): boolean => rule.name === "deny" && !rule.parameters;
export const isStageDeny = (rule: Rule): boolean => isDeny(rule) && stageOf(rule) !== undefined;
export const isTest = ({ name, parameters }: Rule): boolean => /^(todo_)?test_/.test(name) && !parameters;

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** A `deny` that nothing would ever evaluate must not look like one that found nothing. */
export function refuseIdlePolicies(rules: readonly Rule[], used: ReadonlySet<Rule>): void {
  const denials = rules.filter(isStageDeny);
  const idle = rules.filter((rule) => !used.has(rule) && !isTest(rule));
  const stages = `A policy's package is one of ${STAGES.join(", ")}.`;
  const stray = idle.find(isDeny);
  if (stray) {
    const name = stray.package.join(".");
    throw new SemgateError(`No stage runs the package \`${name}\`, so this \`deny\` would never be checked.`, {
      location: stray.at,
      help: didYouMean(name, STAGES) ?? stages,
    });
  }
  const judged = new Set(denials.map(stageOf));
  const looksLikeDeny = ({ name, kind }: Rule): boolean => kind === "contains" && closest(name, ["deny"]) === "deny";
  const misnamed = idle.find((rule) => stageOf(rule) && (!judged.has(stageOf(rule)) || looksLikeDeny(rule)));
  if (misnamed) {
    throw new SemgateError(
      `No \`deny\` rule of \`${stageOf(misnamed)}\` uses \`${misnamed.name}\`, so it would never be checked.`,
      {
        location: misnamed.at,
        help: "A policy reports through `deny contains finding if { ... }`.",
      },
    );
  }
}

/** A copy of a `deny` or `findings` rule that gives its own place along with a collection of findings. */
export function entryRule(rule: Rule, name: string, numberOf: NumberOf): Rule {
  const [key, ...deeper] = rule.keys;
  const { value, body, at } = rule.branches[0] as Branch;
  const isTrue = value.kind === "literal" && value.text === "true";
  // `deny[finding] if` makes an object in Rego v1, but can only be meant as a set.
  const member = rule.kind === "contains" && !key ? value : isTrue && deeper.length === 0 ? key : undefined;
  const findings = member ? array(member) : pathReference(["data", ...rule.package, rule.name]);
  const branch = { value: array(string(String(numberOf(at))), findings), body: member ? body : [], at };
  return { kind: "contains", package: [ENTRIES], name, keys: [], branches: [branch], at };
}

export function onlyVersion(stage: Stage, paths: readonly Path[]): DocumentVersion | undefined {
  if (stage !== "after_resolution" && stage !== "comparison_after_resolution") return undefined;
  const documents = paths.filter(([root]) => root === "input" || stage === "comparison_after_resolution");
  const versions = new Set(documents.flatMap(([, key]) => DOCUMENT_KEYS.get(key) ?? []));
  return versions.size === 1 ? [...versions][0] : undefined;
}

export function topLevelKeys(root: string, paths: readonly Path[]): string[] | undefined {
  const keys = paths.filter((path) => path[0] === root).map((path) => path[1]);
  return keys.every((key) => key !== undefined) ? [...new Set(keys)] : undefined;
}

/** One entrypoint for each stage and pinned version, with the rules that make it up. */
export function stageEntries(
  rules: readonly Rule[],
  graph: RuleGraph,
  pins: ReadonlyMap<string, DocumentVersion>,
  numberOf: NumberOf,
): { entries: StageEntry[]; rules: Rule[] } {
  const denials = rules.filter(isStageDeny);
  const reads = new Map(
    grouped(denials, ({ at }) => at.file).map((own) => [
      own[0].at.file,
      onlyVersion(stageOf(own[0]) as Stage, graph.readBy(own)),
    ]),
  );
  // Files that read different versions need an input each.
  const isMixed = new Set([...reads.values()].filter(Boolean)).size > 1;
  const versionOf = (file: string) => pins.get(file) ?? (isMixed && reads.get(file) && `reads_${reads.get(file)}`);
  const nameOf = (rule: Rule): string => [stageOf(rule), versionOf(rule.at.file)].filter(Boolean).join("_");
  const entries = grouped(denials, nameOf).map((group): StageEntry => {
    const stage = stageOf(group[0]) as Stage;
    const paths = graph.readBy(group);
    return {
      entrypoint: `${ENTRIES}/${nameOf(group[0])}`,
      stage,
      pinned: pins.get(group[0].at.file),
      files: grouped(group, ({ at }) => at.file).map((own) => ({
        at: own[0].at,
        readsOnly: reads.get(own[0].at.file),
      })),
      inputKeys: topLevelKeys("input", paths),
      dataKeys: topLevelKeys("data", paths),
    };
  });
  return { entries, rules: denials.map((rule) => entryRule(rule, nameOf(rule), numberOf)) };
}

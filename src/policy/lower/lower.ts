import type { Location } from "../../findings/finding.js";
import type { ProgramMap } from "../program.js";
import { BASE_DATA } from "../program-data.js";
import { isSamePath, type Rule, rulePath } from "../rego/ast.js";
import { printPackage } from "../rego/print.js";
import { checkCalls } from "./checked-calls.js";
import { eraseTypes } from "./erase-types.js";
import { indexJoins } from "./index-joins.js";
import { markCoverage } from "./mark-coverage.js";
import { negateWholeExpressions } from "./negation.js";
import { orderComprehensions } from "./order-comprehensions.js";
import { DataLookUps, readBaseData, replaceInBaseData } from "./read-data.js";
import { type RuleSet, refuseUnknownHelpers } from "./read-rules.js";
import { RuleGraph } from "./rule-graph.js";
import { moveKeyedDefaults, moveShadowingRules } from "./rule-heads.js";
import { ENTRIES, isGenerated, type NumberOf } from "./runtime.js";
import { scheduleRule } from "./schedule.js";
import { isTest } from "./stage-entries.js";
import { refuseUnknownFunctions, refuseWrongOperandCounts } from "./unknown-functions.js";

/** Numbers the places that compiled code refers to. */
export class Places {
  readonly all: Location[] = [];
  private readonly numbers = new Map<string, number>();

  readonly numberOf = (place: Location): number => {
    const key = `${place.line}:${place.column}:${place.file}`;
    const number = this.numbers.get(key) ?? this.all.push(place) - 1;
    this.numbers.set(key, number);
    return number;
  };
}

export type Lowered = {
  /** Rego for OPA's compiler, a package each. */
  readonly texts: readonly string[];
  readonly entrypoints: readonly string[];
  readonly map: Omit<ProgramMap, "entries">;
};

export type LowerOptions = {
  readonly coverage?: boolean;
  readonly untyped?: boolean;
  /** Leave loops over pairs as they are written. */
  readonly unindexed?: boolean;
};

const isEntry = (rule: Rule): boolean => rule.package[0] === ENTRIES;
const isUnderTest = (rule: Rule): boolean => !isTest(rule) && !rule.at.file.endsWith("_test.rego");
const usedByEntries = (rules: readonly Rule[]): Rule[] => {
  const used = new RuleGraph(rules).reachableFrom(rules.filter(isEntry));
  return rules.filter((rule) => used.has(rule));
};

function byPackage(rules: readonly Rule[]): Rule[][] {
  const packages: Rule[][] = [];
  for (const rule of rules) {
    const known = packages.find(([first]) => first && isSamePath(first.package, rule.package));
    if (known) known.push(rule);
    else packages.push([rule]);
  }
  return packages;
}

/** The rules that the entries use, scheduled. Weaver never evaluates the others, and so never minds what they call. */
function usedRules(set: RuleSet, entryRules: readonly Rule[], numberOf: NumberOf): Rule[] {
  const written = [...set.own, ...set.library.filter((rule) => !isGenerated(rule))];
  const all = [...written, ...entryRules].map(readBaseData);
  const graph = new RuleGraph(all);
  const lookUps = new DataLookUps(graph, [...new Set(written.flatMap((rule) => rule.package.slice(0, 1)))], numberOf);
  const lowered = new Map<Rule, Rule[]>();
  const used = new Set(all.filter(isEntry));
  for (const rule of used) {
    refuseUnknownHelpers([rule], set.graph);
    refuseUnknownFunctions(rule, set.graph);
    const scheduled = scheduleRule(rule, graph);
    refuseWrongOperandCounts(scheduled, graph);
    const resolved = lookUps.resolve(scheduled, rule);
    lowered.set(rule, resolved);
    for (const path of resolved.flatMap((part) => graph.pathsOf(part)))
      for (const next of graph.rulesAt(path)) used.add(next);
  }
  return all.flatMap((rule) => lowered.get(rule) ?? []);
}

/** Turns policies as Weaver takes them into Rego that OPA compiles to the same meaning. */
export function lower(set: RuleSet, entryRules: readonly Rule[], places: Places, options: LowerOptions): Lowered {
  const { numberOf } = places;
  const used = usedRules(set, entryRules, numberOf);
  const graph = new RuleGraph(used);
  const readsWholeData = used.some((rule) => graph.pathsOf(rule).some(([, key]) => key === BASE_DATA));

  const files = new Set(set.own.map(({ at }) => at.file));
  const isOwn = ({ at }: Rule): boolean => files.has(at.file);
  const covered = options.coverage ? markCoverage(used.filter(isOwn), numberOf) : undefined;
  // Rules that were left out count too, as not reached.
  const coverable = covered && [...markCoverage(set.own.filter(isUnderTest), numberOf).markers.keys()];
  let rules = covered ? [...covered.rules, ...used.filter((rule) => !isOwn(rule))] : used;
  if (readsWholeData) rules = rules.map((rule) => replaceInBaseData(rule, graph));
  rules = rules.map(orderComprehensions);
  if (!covered && !options.unindexed) rules = indexJoins(rules, set.graph);
  rules = moveKeyedDefaults(rules.map(negateWholeExpressions));
  if (options.untyped) rules = rules.map(eraseTypes);
  rules = moveShadowingRules(checkCalls(rules, set.graph, numberOf));
  rules = usedByEntries([...rules, ...(covered?.markers.values() ?? []), ...set.library.filter(isGenerated)]);

  const packages = byPackage(rules).map((group) => printPackage(group, numberOf));
  const defined = new Map(used.filter((rule) => !isGenerated(rule)).map((rule) => [rulePath(rule).join("/"), rule]));
  return {
    texts: packages.map(({ text }) => text),
    entrypoints: [...new Set(entryRules.map(({ name }) => `${ENTRIES}/${name}`))],
    map: {
      places: places.all,
      origins: packages.map(({ origins }) => origins),
      coverable,
      readsWholeData,
      defines: [...defined.values()].map((rule) => ({ path: rulePath(rule).slice(1), place: numberOf(rule.at) })),
    },
  };
}

import { isFindings } from "../house/declarations.js";
import { packageOf, withDefaultParameters } from "../house/default-parameters.js";
import { refuseIdleRules } from "../house/idle-rules.js";
import { refuseUnknownInput, refuseUnknownPackages } from "../house/misreadings.js";
import { isSamePath } from "../rego/ast.js";
import type { RegoFile } from "../rego/files.js";
import { type RuleSet, readRules } from "./read-rules.js";
import { RuleGraph } from "./rule-graph.js";
import { isStageDeny, refuseIdlePolicies } from "./stage-entries.js";

/** The rules of the files. What would never run, or never find anything, is refused. */
export function readPolicies(files: readonly RegoFile[]): RuleSet {
  const set = readRules(files);
  const { own, graph, house, library } = set;
  const used = graph.reachableFrom(own.filter(isStageDeny));
  for (const rule of house) {
    const reached = graph.reachableFrom(own.filter((it) => isFindings(it) && isSamePath(it.package, packageOf(rule))));
    const written = own.filter((it) => reached.has(it));
    for (const each of written) refuseUnknownPackages(each, graph);
    refuseUnknownInput(rule, [...new Set([...written, ...reached])], graph);
    for (const each of reached) used.add(each);
  }
  refuseIdleRules(set, used, files);
  refuseIdlePolicies(own, used);
  if (!house.some(({ parameters }) => parameters)) return set;
  const withDefaults = withDefaultParameters(own, house);
  return { ...set, own: withDefaults, graph: new RuleGraph([...withDefaults, ...library]) };
}

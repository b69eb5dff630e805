// In Rego a key that is not there is undefined, and a rule that reads one passes. So such a rule is refused.
import { KINDS } from "../../document/normalized-types.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import type { Path, RuleGraph } from "../lower/rule-graph.js";
import type { Rule } from "../rego/ast.js";
import { childrenOf, type Node, nodesOfRule } from "../rego/walk.js";
import { helperPackages, isHelper } from "./helper-files.js";
import { type HouseRule, JUDGED_BY_SET, type Judged } from "./house-rule.js";

/** The keys at each depth, as far as they are fixed. */
type Shape = { readonly [key: string]: Shape | null };

const keys = (...names: readonly string[]): Shape => Object.fromEntries(names.map((name) => [name, null]));

const DOCUMENT: Shape = {
  ...keys("format_version", "schema_url", "version", "packaged"),
  definitions: keys(...KINDS),
  provenance: keys(...KINDS),
};
const OF_REGISTRY: Shape = { registry: DOCUMENT, ...keys("format_version", "offered", "manifest") };
const SAMPLES = ["attribute", "span", "metric", "data_point", "log", "span_event", "span_link", "resource"];

const SHAPES: Readonly<Record<Judged, Shape | null>> = {
  definitions: { ...OF_REGISTRY, ...keys("index", "dependencies", "allow_experimental_ref", "written") },
  changes: { ...OF_REGISTRY, baseline: DOCUMENT, ...keys("changes", "enabled") },
  samples: {
    sample: keys(...SAMPLES, "instrumentation_scope", "profile"),
    ...keys("format_version", "match", "resource", "instrumentation_scope", "run"),
  },
  written: null,
};

const SET_WITH: Readonly<Record<string, string>> = {
  changes: "compatibility",
  baseline: "compatibility",
  sample: "advice",
};

function missingKey(path: Path, shape: Shape | null, depth = 1): { path: Path; known: string[] } | undefined {
  const key = path[depth];
  if (key === undefined || shape === null) return undefined;
  if (Object.hasOwn(shape, key)) return missingKey(path, shape[key] ?? null, depth + 1);
  return { path: path.slice(0, depth + 1), known: Object.keys(shape) };
}

const replaces = (node: Node): boolean =>
  ("replacements" in node && node.replacements !== undefined) || childrenOf(node).some(replaces);

/** `reached` are the rules that evaluating it may evaluate, the user's own first. */
export function refuseUnknownInput(house: HouseRule, reached: readonly Rule[], graph: RuleGraph): void {
  const given = SHAPES[JUDGED_BY_SET[house.set]];
  // Under `with`, the input may be anything.
  if (!given || reached.some((rule) => nodesOfRule(rule).some(replaces))) return;
  const parameters = keys(...Object.keys(house.parameters ?? {}), "name_pattern", "allowed_namespaces");
  for (const rule of reached) {
    const paths = graph.pathsOf(rule).filter(([root]) => root === "input");
    const [missing] = paths.flatMap((path) => missingKey(path, { ...given, parameters }) ?? []);
    if (!missing) continue;
    const [, top = "", ...deeper] = missing.path;
    const home = deeper.length === 0 && Object.hasOwn(SET_WITH, top) ? SET_WITH[top] : undefined;
    const otherwise =
      top === "parameters"
        ? "Declare it under `custom.parameters` in the metadata."
        : `There is \`${missing.known.join("`, `")}\`.`;
    throw new SemgateError(`The rule \`${house.id}\` reads \`${missing.path.join(".")}\`, which it is never given.`, {
      location: isHelper(rule.at) ? house.at : rule.at,
      help: home
        ? `For that, its package must be \`semgate.${home}.${house.id}\`.`
        : (didYouMean(missing.path.at(-1) ?? "", missing.known) ?? otherwise),
    });
  }
}

export function refuseUnknownPackages(rule: Rule, graph: RuleGraph): void {
  const isUnknown = (path: Path): boolean => path[1] === "semgate" && graph.rulesAt(path).length === 0;
  const path = graph.pathsOf(rule).find((each) => each[0] === "data" && isUnknown(each));
  if (!path) return;
  const neighbours = graph.rulesAt(path.slice(0, 4)).map(({ name }) => name);
  const packages = helperPackages().map((name) => name.split(".").at(-1) ?? "");
  const help = neighbours.length > 0 ? didYouMean(path[4] ?? "", neighbours) : didYouMean(path[3] ?? "", packages);
  throw new SemgateError(`This rule reads \`${path.slice(0, 5).join(".")}\`, which does not exist.`, {
    location: rule.at,
    help: help ?? "docs/gate-rules.md lists the helpers.",
  });
}

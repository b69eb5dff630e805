import { constantPath, type Rule, rulePath } from "../rego/ast.js";
import { childrenOf, type Node, nodesOfRule } from "../rego/walk.js";

export type Path = readonly string[];

/** Whether one path lies on the way to the other. */
export const overlaps = (a: Path, b: Path): boolean => a.every((key, index) => index >= b.length || key === b[index]);

function pathsIn(node: Node): Path[] {
  if (node.kind === "variable" || node.kind === "reference") {
    const path = constantPath(node);
    const inside = childrenOf(node).slice(path ? 1 : 0);
    return [...(path?.[0] === "data" || path?.[0] === "input" ? [path] : []), ...inside.flatMap(pathsIn)];
  }
  if (node.kind === "call" && node.callee[0] === "data") return [node.callee, ...node.items.flatMap(pathsIn)];
  if (node.kind === "call" && node.callee.join(".") === "object.get") {
    // Of `object.get(input, "groups", [])`, only that key is read.
    const [object, key, ...rest] = node.items;
    const first = key?.kind === "array" ? key.items[0] : key;
    if (object?.kind === "variable" && object.name === "input" && key && first?.kind === "string") {
      return [["input", first.value], ...[key, ...rest].flatMap(pathsIn)];
    }
  }
  return childrenOf(node).flatMap(pathsIn);
}

const knownPaths = new WeakMap<Rule, Path[]>();

/** Which rules use which, and what else of `input` and `data` they read. */
export class RuleGraph {
  private readonly targets = new Map<string, Rule[]>();
  private readonly located: readonly (readonly [Rule, Path])[];

  constructor(rules: readonly Rule[]) {
    this.located = rules.map((rule) => [rule, rulePath(rule)]);
  }

  pathsOf(rule: Rule): Path[] {
    const paths = knownPaths.get(rule) ?? nodesOfRule(rule).flatMap(pathsIn);
    knownPaths.set(rule, paths);
    return paths;
  }

  rulesAt(path: Path): Rule[] {
    if (path[0] !== "data") return [];
    const key = path.join("\0");
    const rules = this.targets.get(key) ?? this.located.filter(([, own]) => overlaps(own, path)).map(([rule]) => rule);
    this.targets.set(key, rules);
    return rules;
  }

  /** The roots, and every rule that evaluating them may evaluate. */
  reachableFrom(roots: readonly Rule[]): Set<Rule> {
    const reached = new Set(roots);
    for (const rule of reached) {
      for (const path of this.pathsOf(rule)) for (const target of this.rulesAt(path)) reached.add(target);
    }
    return reached;
  }

  /** The paths into `input` and `data` that evaluating the roots may read. */
  readBy(roots: readonly Rule[]): Path[] {
    return [...this.reachableFrom(roots)].flatMap((rule) => this.pathsOf(rule));
  }
}

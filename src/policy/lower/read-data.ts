// How a policy reads `data`, where Weaver's engine and OPA's compiled code differ.

import { BASE_DATA } from "../program-data.js";
import {
  call,
  constantPath,
  type Expression,
  infix,
  pathReference,
  type Rule,
  reference,
  type Statement,
  statement,
  string,
  variable,
} from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";
import type { RuleGraph } from "./rule-graph.js";
import { callRuntime, failure, type NumberOf } from "./runtime.js";

/** The package of the functions that choose a package by a name that is known only at run time. */
const CHOICES = "semgate_choice";

const BASE = pathReference(["data", BASE_DATA]);
const isData = (item?: Expression): boolean => item?.kind === "variable" && item.name === "data";

/** To OPA, a rule that reads all of `data` reads itself. In Weaver it gets the data without the rules. */
export function readBaseData(rule: Rule): Rule {
  const replaceOperands = <T extends Expression | Statement>(node: T): T => {
    if (!("items" in node)) return node;
    return { ...node, items: node.items.map((item) => (isData(item) ? BASE : item)) };
  };
  const { branches, ...rest } = rewriteRule(rule, {
    statement: replaceOperands,
    expression(node) {
      if (node.kind !== "reference") return replaceOperands(node);
      return isData(node.items[0]) && constantPath(node)?.length === 1 ? reference(BASE, node.items.slice(1)) : node;
    },
  });
  return { ...rest, branches: branches.map((branch) => (isData(branch.value) ? { ...branch, value: BASE } : branch)) };
}

/** `with data.limits as ...` must change the copy too. */
export function replaceInBaseData(rule: Rule, graph: RuleGraph): Rule {
  return rewriteRule(rule, {
    statement(node) {
      const copies = node.replacements?.flatMap((target, index, all) => {
        const [root, ...keys] = (index % 2 === 0 && constantPath(target)) || [];
        const isBase = root === "data" && graph.rulesAt([root, ...keys]).length === 0;
        return isBase ? [reference(BASE, keys.map(string)), all[index + 1] as Expression] : [];
      });
      return copies ? { ...node, replacements: [...(node.replacements ?? []), ...copies] } : node;
    },
  });
}

/** Resolves look-ups in `data` by keys that are not constant. Takes rules that are scheduled, so that none is a loop. */
export class DataLookUps {
  private count = 0;

  constructor(
    private readonly graph: RuleGraph,
    private readonly packages: readonly string[],
    private readonly numberOf: NumberOf,
  ) {}

  /** The rule, and the functions that it now calls. `original` is the same rule as the graph knows it. */
  resolve(rule: Rule, original: Rule): Rule[] {
    const choices: Rule[] = [];
    const expression = (node: Expression): Expression => {
      const path = node.kind === "reference" ? constantPath(node) : undefined;
      if (node.kind !== "reference" || path?.[0] !== "data" || this.graph.rulesAt(path).length > 0) return node;
      const [name, ...after] = node.items.slice(path.length);
      if (path[1] !== BASE_DATA || path.length > 2 || !name || after[0]?.kind !== "string")
        return byNumberOrText(node.items);
      const end = after.findIndex(({ kind }) => kind !== "string");
      const choice = this.choice(constantPath(reference(BASE, after))?.slice(2) ?? [], original);
      choices.push(choice);
      return reference(call(["data", CHOICES, choice.name], [name], rule.at), end < 0 ? [] : after.slice(end));
    };

    /** The keys of JSON are strings, so `data.codes[404]` also finds "404". */
    function byNumberOrText([head, ...keys]: readonly Expression[]): Expression {
      const step = (from: Expression, key: Expression): Expression =>
        key.kind === "string" ? reference(from, [key]) : callRuntime("data_at", [from, key], rule.at);
      return keys.reduce(step, head as Expression);
    }

    return [rewriteRule(rule, { expression }), ...choices];
  }

  /** `data[name].a.b` as a function of `name`. A package that leads back to the rule is an error once it is chosen. */
  private choice(keys: readonly string[], rule: Rule): Rule {
    const { at } = rule;
    const name = variable("name__0");
    const branches = this.packages.flatMap((home) => {
      const path = ["data", home, ...keys];
      const rules = this.graph.rulesAt(path).filter(({ parameters }) => !parameters);
      if (rules.length === 0) return [];
      const isChosen = statement(infix(name, "==", string(home), at), at);
      if (!this.graph.reachableFrom(rules).has(rule)) return [{ value: pathReference(path), body: [isChosen], at }];
      return [
        { value: name, body: [isChosen, failure("recursion", this.numberOf(at), [string(path.join("."))], at)], at },
      ];
    });
    const value = reference(callRuntime("data_at", [BASE, name], at), keys.map(string));
    const own = `choice${++this.count}`;
    const all = [...branches, { value, body: [], at }];
    return { kind: "value", package: [CHOICES], name: own, keys: [], parameters: [name], branches: all, at };
  }
}

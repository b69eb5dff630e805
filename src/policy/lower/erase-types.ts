import type { Expression, Rule } from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";
import { callRuntime } from "./runtime.js";

/** Weaver has no type checker. Passing values through a function of any type blinds OPA's. */
export function eraseTypes(rule: Rule): Rule {
  if (rule.kind === "default") return rule;
  const erase = (value: Expression): Expression => callRuntime("untyped", [value], rule.at);
  const eraseLast = (items: readonly Expression[]) => [...items.slice(0, -1), ...items.slice(-1).map(erase)];
  const erased = rewriteRule(rule, {
    statement: (node) => (node.kind === "expression" ? node : { ...node, items: eraseLast(node.items) }),
    expression(node) {
      if (node.kind === "call" && node.callee[0] === "data") return { ...node, items: node.items.map(erase) };
      return node.kind === "infix" ? { ...node, items: eraseLast(node.items) } : node;
    },
  });
  const keys = erased.keys.map((key) => (key.kind === "string" ? key : erase(key)));
  return { ...erased, keys, branches: erased.branches.map((branch) => ({ ...branch, value: erase(branch.value) })) };
}

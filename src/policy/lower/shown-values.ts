import type { Location } from "../../findings/finding.js";
import { type Expression, infix, type Rule, statement, type Variable } from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";

/** What `print` and a template string show becomes the set of its values, so an undefined one does not stop the rule. */
export function showAsSets(rule: Rule, fresh: () => Variable): Rule {
  function valuesOf(item: Expression, at: Location): Expression {
    const value = fresh();
    return { kind: "comprehension", of: "set", items: [value], body: [statement(infix(value, ":=", item, at), at)] };
  }

  return rewriteRule(rule, {
    expression: (node) =>
      node.kind === "template" || (node.kind === "call" && node.callee.join() === "print")
        ? { ...node, items: node.items.map((item) => valuesOf(item, node.at)) }
        : node,
  });
}

import { array, type Expression, infix, type Rule, statement, TRUE } from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";

const isPlain = (expression: Expression): boolean =>
  expression.kind === "reference"
    ? expression.items.every((item) => !("items" in item))
    : expression.kind === "variable";

/** OPA evaluates the operands of a negated call first, so `not f(undefined)` fails. In Weaver it holds. */
export function negateWholeExpressions(rule: Rule): Rule {
  return rewriteRule(rule, {
    statement(node) {
      const { kind, body = [], at, replacements } = node;
      const [only, ...others] = body;
      const isLookUp = only?.kind === "expression" && others.length === 0 && only.items.every(isPlain);
      if (kind !== "not" || isLookUp) return node;
      const solutions: Expression = { kind: "comprehension", of: "array", items: [TRUE], body };
      return { ...statement(infix(solutions, "==", array(), at), at), replacements };
    },
  });
}

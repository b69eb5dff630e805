import { array, type Expression, type Rule, type Statement, variable, WILDCARD } from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";
import { callRuntime } from "./runtime.js";

/**
 * Compiled code visits sets and objects in the order of their hashes; Weaver visits them sorted. Only an array
 * comprehension shows the order, so it collects each value with the keys that led to it, and sorts by those.
 */
export function orderComprehensions(rule: Rule): Rule {
  let count = 0;
  const fresh = () => variable(`semgate_key__${++count}`);

  function withNamedKey(node: Statement): Statement {
    const [key, ...rest] = node.items;
    const isUnnamed = node.kind === "iterate" && key?.kind === "variable" && key.name === WILDCARD.name;
    return isUnnamed ? { ...node, items: [fresh(), ...rest] } : node;
  }

  return rewriteRule(rule, {
    expression(node): Expression {
      if (node.kind !== "comprehension" || node.of !== "array") return node;
      const body = node.body.map(withNamedKey);
      const keys = body.flatMap(({ kind, items, loopKeys = [] }) =>
        kind === "iterate" ? items.slice(0, 1) : loopKeys,
      );
      if (keys.length === 0) return node;
      const keyed = { ...node, body, items: [array(array(...keys), ...node.items)] };
      const ordered = callRuntime("in_key_order", [keyed], rule.at);
      if (rule.kind !== "default") return ordered;
      // A default may hold a call only inside a comprehension.
      const item = fresh();
      return { ...node, items: [item], body: [{ kind: "iterate", items: [WILDCARD, item, ordered], at: rule.at }] };
    },
  });
}

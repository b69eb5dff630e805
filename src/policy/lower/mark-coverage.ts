import type { Location } from "../../findings/finding.js";
import { pathReference, type Rule, type Statement, statement, string, TRUE } from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";
import { type NumberOf, RUNTIME, signal } from "./runtime.js";

/**
 * Puts a marker before each statement and after each body. A marker is a rule, whose value compiled code remembers,
 * so the host hears of a place once however often it is passed.
 */
export function markCoverage(
  rules: readonly Rule[],
  numberOf: NumberOf,
): { rules: Rule[]; markers: Map<number, Rule> } {
  const markers = new Map<number, Rule>();

  function marker(at: Location): Statement {
    const place = numberOf(at);
    const name = `reached${place}`;
    const body = [statement(signal("covered", string(String(place)), [], at), at)];
    markers.set(place, {
      kind: "value",
      package: [RUNTIME],
      name,
      keys: [],
      branches: [{ value: TRUE, body, at }],
      at,
    });
    return statement(pathReference(["data", RUNTIME, name]), at);
  }

  const marked = rules.map((rule) => {
    if (rule.kind === "default") return rule;
    const { branches, ...rest } = rewriteRule(rule, {
      // Scheduling adds statements for the head, whose line counts only once the rule holds.
      statement: (node) => (rule.branches.some(({ at }) => at === node.at) ? node : [marker(node.at), node]),
    });
    return { ...rest, branches: branches.map((branch) => ({ ...branch, body: [...branch.body, marker(branch.at)] })) };
  });
  return { rules: marked, markers };
}

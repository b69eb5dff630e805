import type { Location } from "../../findings/finding.js";
import {
  array,
  type Call,
  call,
  constantPath,
  type Expression,
  pathReference,
  type Rule,
  type Statement,
  string,
  variable,
  WILDCARD,
} from "../rego/ast.js";
import { rewriteRule } from "../rego/walk.js";
import { canFail, operandCountOf } from "./builtin-names.js";
import type { RuleGraph } from "./rule-graph.js";
import { callRuntime, type NumberOf, RUNTIME, runtimeRules, signal } from "./runtime.js";

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "plus",
  "-": "minus",
  "*": "mul",
  "/": "div",
  "%": "rem",
  "&": "and",
  "|": "or",
};

/** The kinds of expression whose value is always a collection. */
const COLLECTIONS = new Set(["array", "set", "object", "comprehension"]);

const flatName = (builtin: string): string => builtin.replaceAll(".", "_");

/** What to call for a built-in. Where its compiled form is wrong, policies/lib/built_ins.rego has a stand-in. */
export function calleeOf(builtin: string, graph: RuleGraph): string[] {
  const standIn = ["data", RUNTIME, `own_${flatName(builtin)}`];
  return graph.rulesAt(standIn).length > 0 ? standIn : builtin.split(".");
}

function checkedBuiltin(builtin: string, graph: RuleGraph, at: Location): Rule[] {
  const operands = Array.from({ length: operandCountOf(builtin) ?? 0 }, (_, index) => `operand${index}`);
  const head = `checked_${flatName(builtin)}(${["place", ...operands].join()})`;
  const report = `data.${RUNTIME}.fail(place, "${builtin}", [${operands.join()}])`;
  // Of an empty collection, `max` and `min` are undefined without having failed.
  const guard = builtin === "max" || builtin === "min" ? "not is_array(operand0); not is_set(operand0);" : "";
  return runtimeRules(
    `${head} := ${calleeOf(builtin, graph).join(".")}(${operands.join()}) if true else := null if { ${guard} ${report} }`,
    at,
  );
}

/**
 * In OPA, a built-in that gets a bad operand is undefined, so the rule passes in silence. In Weaver it is an error.
 * Each call goes through a function that reports the failure and its place. Returns the rules and those functions.
 */
export function checkCalls(rules: readonly Rule[], graph: RuleGraph, numberOf: NumberOf): Rule[] {
  const added = new Map<string, Rule[]>();
  const place = (at: Location): Expression => string(String(numberOf(at)));

  function checked(builtin: string, at: Location): string[] {
    if (!added.has(builtin)) added.set(builtin, checkedBuiltin(builtin, graph, at));
    return ["data", RUNTIME, `checked_${flatName(builtin)}`];
  }

  function check(node: Call): Expression {
    const { items, at } = node;
    const name = node.callee.join(".");
    if (name === "print") return signal("print", place(at), items, at);
    return canFail(name) ? call(checked(name, at), [place(at), ...items], at) : node;
  }

  function expression(node: Expression): Expression {
    if (node.kind === "call") return check(node);
    if (node.kind === "template") return callRuntime("interpolate", [array(...node.items)], node.at);
    if (node.kind !== "infix") return node;
    // Compiled code would scan a set for the member.
    if (node.operator === "in" && node.items[1]?.kind !== "array") return callRuntime("is_member", node.items, node.at);
    const builtin = OPERATORS[node.operator];
    return builtin ? check(call([builtin], node.items, node.at)) : node;
  }

  /** `with lower as mock` replaces the function that checks `lower`, which takes a place first. */
  function replacement(target: Expression, mock: Expression, at: Location): Expression[] {
    const builtin = constantPath(target)?.join(".") ?? "";
    if (!canFail(builtin)) return [target, mock];
    const callee = constantPath(mock) ?? [];
    const isFunction =
      callee[0] === "data" ? graph.rulesAt(callee)[0]?.parameters : operandCountOf(callee.join(".")) !== undefined;
    if (!isFunction) return [pathReference(checked(builtin, at)), mock];
    const operands = Array.from({ length: operandCountOf(builtin) ?? 0 }, (_, index) => variable(`operand${index}`));
    const name = `mock${added.size}`;
    const branches = [{ value: call(callee, operands, at), body: [], at }];
    added.set(name, [
      { kind: "value", package: [RUNTIME], name, keys: [], parameters: [WILDCARD, ...operands], branches, at },
    ]);
    return [checked(builtin, at), ["data", RUNTIME, name]].map(pathReference);
  }

  function statement(node: Statement): Statement {
    const { items, at } = node;
    const replacements = node.replacements?.flatMap((mock, index, all) =>
      index % 2 ? replacement(all[index - 1] as Expression, mock, at) : [],
    );
    const [key, value, collection] = items;
    if (!node.needsCollection || !key || !value || !collection || COLLECTIONS.has(collection.kind))
      return { ...node, replacements };
    return { ...node, replacements, items: [key, value, callRuntime("iterable", [place(at), collection], at)] };
  }

  const own = rules.map((rule) => (rule.package[0] === RUNTIME ? rule : rewriteRule(rule, { expression, statement })));
  return [...own, ...[...added.values()].flat()];
}

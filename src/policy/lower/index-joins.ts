// A loop over a whole collection inside another loop, such as a search for colliding names, is quadratic. Where a later
// statement asks for an equal key or a common prefix, the loop is run once into an index and becomes a look-up.
// The later statements stay, so the index only has to offer every row that they would accept or fail on.
import type { Location } from "../../findings/finding.js";
import {
  array,
  type Body,
  type Branch,
  call,
  constantPath,
  type Expression,
  infix,
  pathReference,
  type Rule,
  reference,
  type Statement,
  statement,
  variable,
  WILDCARD,
} from "../rego/ast.js";
import { assignedBy, boundBy, descendants, loops, nodesOfRule, rewriteRule, variablesIn } from "../rego/walk.js";
import { calleeOf } from "./checked-calls.js";
import { findJoin, type Join } from "./find-join.js";
import type { RuleGraph } from "./rule-graph.js";
import { callRuntime, RUNTIME } from "./runtime.js";

/** The package of the rules that hold the rows. These are the user's statements, so their calls are checked. */
const ROWS = "semgate_rows";

/** An index would not see a function that `with` replaces. */
function mocksBuiltins(rules: readonly Rule[]): boolean {
  const isBuiltin = (target: Expression, index: number): boolean =>
    index % 2 === 0 && !["data", "input"].includes(constantPath(target)?.[0] ?? "");
  return descendants(rules.flatMap(nodesOfRule)).some(
    (node) => "replacements" in node && node.replacements?.some(isBuiltin),
  );
}

/** The rules that hold an index, and the statements that take the place of the join's loop. */
function indexFor(join: Join, number: number, graph: RuleGraph, at: Location): { rules: Rule[]; lookUp: Body } {
  const rules: Rule[] = [];
  const branch = (value: Expression, body: Body = []): Branch => ({ value, body, at });
  const iterate = (...items: Expression[]): Statement => ({ kind: "iterate", items, at });
  function add(home: string, name: string, rule: Partial<Rule> & Pick<Rule, "branches">): string[] {
    const whole: Rule = { kind: "value", package: [home], name: name + number, keys: [], at, ...rule };
    // Keys are computed ahead of their guards, so in the runtime's package a bad operand is only undefined.
    const quiet = (node: Expression) =>
      node.kind === "call" && node.callee[0] !== "data"
        ? { ...node, callee: calleeOf(node.callee.join("."), graph) }
        : node;
    rules.push(home === RUNTIME ? rewriteRule(whole, { expression: quiet }) : whole);
    return ["data", home, whole.name];
  }

  const row = array(...join.names.map(variable));
  const [position, prefix] = [variable(`semgate_row__${number}`), variable("semgate_prefix")];
  const rows = pathReference(
    add(ROWS, "rows", { branches: [branch({ kind: "comprehension", of: "array", items: [row], body: join.run })] }),
  );
  const each = iterate(position, row, rows);
  const positions = (body: Body): Expression => ({
    kind: "comprehension",
    of: "set",
    items: [position],
    body: [each, ...body],
  });

  const offered = join.keys.map(({ inner, isPrefix }) => (isPrefix ? prefix : inner));
  const wanted = join.keys.map(({ outer, isPrefix }) =>
    isPrefix ? callRuntime("longest_indexed_prefix", [outer], at) : outer,
  );
  const prefixes = join.keys
    .filter(({ isPrefix }) => isPrefix)
    .map(({ inner }) => iterate(WILDCARD, prefix, callRuntime("indexed_prefixes", [inner], at)));
  const index = add(RUNTIME, "index", {
    kind: "contains",
    keys: [array(...offered)],
    branches: [branch(position, [each, ...prefixes])],
  });
  const [risky, ...others] = join.innerRisks.map(positions);
  const allRisky = risky && others.reduce((all, some) => infix(all, "|", some, at), risky);
  const doubtful = allRisky && pathReference(add(RUNTIME, "doubtful", { branches: [branch(allRisky)] }));

  const operands = variablesIn([...wanted, ...join.outerRisks.flat()])
    .filter((name) => join.outer.has(name))
    .map(variable);
  const matching = reference(pathReference(index), [array(...wanted)]);
  const usual = doubtful ? [infix(matching, "|", doubtful, at), doubtful] : [matching];
  const candidates = add(RUNTIME, "candidates", {
    parameters: operands,
    branches: [...join.outerRisks.map((risk) => branch(positions([]), risk)), ...usual.map((value) => branch(value))],
  });
  const lookUp = [
    iterate(WILDCARD, position, call(candidates, operands, at)),
    statement(infix(row, ":=", reference(rows, [position]), at), at),
  ];
  return { rules, lookUp };
}

/** The scheduled rules, with their joins as look-ups, and then the rules that hold the indexes. */
export function indexJoins(rules: readonly Rule[], graph: RuleGraph): Rule[] {
  if (mocksBuiltins(rules)) return [...rules];
  const indexes: Rule[] = [];

  function inExpression(node: Expression, bound: ReadonlySet<string>): Expression {
    if (node.kind === "comprehension") return { ...node, body: inBody(node.body, new Set(bound)) };
    return "items" in node ? { ...node, items: node.items.map((item) => inExpression(item, bound)) } : node;
  }

  /** Adds the variables that the body assigns to `bound`. */
  function inBody(body: Body, bound: Set<string>): Body {
    const result: Statement[] = [];
    for (let index = 0, node = body[0]; node; node = body[index]) {
      const join = bound.size > 0 && loops(node) ? findJoin(body.slice(index), bound, graph) : undefined;
      if (join) {
        const made = indexFor(join, indexes.length, graph, node.at);
        indexes.push(...made.rules);
        result.push(...made.lookUp);
      } else {
        const inside = node.body && inBody(node.body, new Set([...bound, ...assignedBy(node)]));
        result.push({ ...node, items: node.items.map((item) => inExpression(item, bound)), body: inside });
      }
      for (const name of join?.names ?? boundBy(node)) bound.add(name);
      index += join?.run.length ?? 1;
    }
    return result;
  }

  const rewritten = rules.map((rule) => ({
    ...rule,
    branches: rule.branches.map((branch) => {
      const bound = new Set(variablesIn(rule.parameters ?? []).filter((name) => name !== WILDCARD.name));
      const body = inBody(branch.body, bound);
      return { ...branch, body, value: inExpression(branch.value, bound) };
    }),
  }));
  return [...rewritten, ...indexes];
}

// A row that an index passes over never reaches the statements after the loop, so it must be one on which they can
// neither hold nor fail. This file finds the keys, and each way in which the statements up to them could fail.
import {
  array,
  type Body,
  type Call,
  call,
  constantPath,
  type Expression,
  infix,
  type Statement,
  statement,
  TRUE,
  WILDCARD,
} from "../rego/ast.js";
import { boundBy, descendants, type Node, nodesOfRule, variablesIn } from "../rego/walk.js";
import { canFail } from "./builtin-names.js";
import type { RuleGraph } from "./rule-graph.js";
import { callRuntime, RUNTIME } from "./runtime.js";

/** Cheap enough to compute for every row, whatever guards them. */
const KEY_BUILTINS = new Set(
  "concat count lower replace split substring trim trim_prefix trim_space trim_suffix upper object.get".split(" "),
);
/** These fail only for an operand that is not a string. */
const TEXT_TESTS = new Set(["contains", "endswith", "startswith"]);
const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "&", "|"]);

type Names = ReadonlySet<string>;
type Key = { readonly inner: Expression; readonly outer: Expression; readonly isPrefix: boolean };

export type Join = {
  /** The loop and the statements after it that use no outer variable, and the variables that they bind. */
  readonly run: Body;
  readonly names: readonly string[];
  readonly outer: Names;
  readonly keys: readonly Key[];
  /** Conditions on a row, or on the outer variables, under which a statement may fail. */
  readonly innerRisks: readonly Body[];
  readonly outerRisks: readonly Body[];
};

const nameOf = ({ callee }: Call): string => callee.join(".");
const isSet = (node: Expression): boolean =>
  node.kind === "set" || (node.kind === "comprehension" && node.of === "set");
const isWithin = (nodes: readonly Node[], names: Names): boolean => variablesIn(nodes).every((name) => names.has(name));

/** Whether an expression can be computed ahead of its statement. */
function isCheap(expression: Expression): boolean {
  return descendants([expression]).every((node) =>
    node.kind === "call" ? KEY_BUILTINS.has(nameOf(node)) : !["comprehension", "infix", "template"].includes(node.kind),
  );
}

/** Data is safe to read, and so is a rule that is one constant. */
function readsSafely(node: Expression, graph: RuleGraph): boolean {
  const path = constantPath(node);
  const rules = path?.[0] === "data" && path.length > 1 ? graph.rulesAt(path) : [];
  const isConstant = ({ kind }: Node): boolean => ["string", "literal", "array", "set", "object"].includes(kind);
  return rules.length <= 1 && descendants(rules.flatMap(nodesOfRule)).every(isConstant);
}

/** For each way in which one node can fail, the values that it depends on and a test that they then pass. */
function risksOf(node: Node, graph: RuleGraph): (readonly [Expression, Expression])[] | undefined {
  if (node.kind === "reference") return readsSafely(node, graph) ? [] : undefined;
  if (node.kind === "comprehension") return node.of === "object" ? undefined : [];
  if (node.kind === "infix") {
    const isOfSets = "|&-".includes(node.operator) && node.items.every(isSet);
    return ARITHMETIC.has(node.operator) && !isOfSets ? undefined : [];
  }
  if (node.kind === "template" || ("replacements" in node && node.replacements)) return undefined;
  const [, , collection] = node.kind === "iterate" && node.needsCollection ? node.items : [];
  if (collection && "at" in node) return [[collection, callRuntime("is_scalar", [collection], node.at)]];
  if (node.kind !== "call") return [];
  const { at, items } = node;
  if (TEXT_TESTS.has(nameOf(node)))
    return items.map((item) => [item, infix(call(["is_string"], [item], at), "!=", TRUE, at)]);
  if (KEY_BUILTINS.has(nameOf(node))) {
    const results: Expression = { kind: "comprehension", of: "array", items: [node], body: [] };
    return [[array(...items), infix(results, "==", array(), at)]];
  }
  const isTotal =
    node.callee[0] === "data" ? node.callee[1] === RUNTIME : !canFail(nameOf(node)) && nameOf(node) !== "print";
  return isTotal ? [] : undefined;
}

function keysIn(node: Statement, inner: Names, outer: Names): Key[] {
  const [test] = node.kind === "expression" ? node.items : [];
  const [a, b] = test && "items" in test ? test.items : [];
  if (!test || !a || !b) return [];
  const isEqual = test.kind === "infix" && test.operator === "==";
  const isPrefix = test.kind === "call" && nameOf(test) === "startswith";
  const keys = isEqual
    ? [
        { inner: a, outer: b },
        { inner: b, outer: a },
      ]
    : isPrefix
      ? [{ inner: a, outer: b }]
      : [];
  const dependsOn = (side: Expression, names: Names) =>
    variablesIn([side]).length > 0 && isWithin([side], names) && isCheap(side);
  return keys
    .filter((key) => dependsOn(key.inner, inner) && dependsOn(key.outer, outer))
    .map((key) => ({ ...key, isPrefix }));
}

/** The join that the loop at the start of `body` is part of, if an index can be shown to change nothing. */
export function findJoin(body: Body, outer: Names, graph: RuleGraph): Join | undefined {
  const prints = (node: Node): boolean => node.kind === "call" && nameOf(node) === "print";
  const end = body.findIndex(
    (node) => variablesIn([node]).some((name) => outer.has(name)) || descendants([node]).some(prints),
  );
  if (end <= 0) return undefined;
  const run = body.slice(0, end);
  const inner = new Set(run.flatMap(boundBy));
  let join: Join = { run, names: [...inner], outer, keys: [], innerRisks: [], outerRisks: [] };
  let found: Join | undefined;
  for (const node of body.slice(end)) {
    for (const part of descendants([node])) {
      const risks = risksOf(part, graph);
      if (!risks) return found;
      for (const [values, test] of risks) {
        const side = isWithin([values], outer) ? "outerRisks" : isWithin([values], inner) ? "innerRisks" : undefined;
        if (!side || !isCheap(values)) return found;
        const risk = [infix(WILDCARD, "=", values, node.at), test].map((item) => statement(item, node.at));
        join = { ...join, [side]: [...join[side], risk] };
      }
    }
    const hasPrefix = join.keys.some(({ isPrefix }) => isPrefix);
    const keys = keysIn(node, inner, outer).filter(({ isPrefix }) => !(isPrefix && hasPrefix));
    join = { ...join, keys: [...join.keys, ...keys] };
    if (keys.length > 0) found = join;
  }
  return found;
}

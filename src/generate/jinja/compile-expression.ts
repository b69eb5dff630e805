// A template is compiled to closures, once, so that rendering never looks at the syntax tree.
import { compileCall, compileFilter } from "./compile-call.js";
import { COMPARISONS, negate, OPERATORS } from "./operators.js";
import { type Evaluate, placing, type Unit } from "./scope.js";
import { slice } from "./slice.js";
import type { Expression } from "./syntax-tree.js";
import { noMember, refuseUndefined, TAKES_UNDEFINED } from "./undefined-use.js";
import { Dict, dictKey, getItem, isMap, isTrue, memberOf, unsortedKeys } from "./values.js";

type Operation = Extract<Expression, { type: "item" | "slice" | "negate" | "operator" | "compare" }>;

function compileOperation(node: Operation, unit: Unit): Evaluate {
  const compile = (child: Expression) => compileUse(child, unit);
  switch (node.type) {
    case "item": {
      const [subject, key] = [compile(node.subject), compile(node.key)];
      return (scope) => getItem(subject(scope), key(scope));
    }
    case "slice": {
      const [subject, bounds] = [compile(node.subject), node.bounds.map(compile)];
      return (scope) => slice(subject(scope), ...bounds.map((bound) => bound(scope)));
    }
    case "negate": {
      const subject = compile(node.subject);
      return (scope) => negate(subject(scope));
    }
    case "operator": {
      const [left, right, operate] = [compile(node.left), compile(node.right), OPERATORS[node.operator]];
      return (scope) => operate(left(scope), right(scope));
    }
    case "compare": {
      const first = compile(node.left);
      const chain = node.chain.map(({ operator, right }) => ({ holds: COMPARISONS[operator], right: compile(right) }));
      return (scope) => {
        let left = first(scope);
        for (const { holds, right } of chain) {
          const value = right(scope);
          if (!holds(left, value)) return false;
          left = value;
        }
        return true;
      };
    }
  }
}

/** For a value that is printed, looped over or computed with, and so must be defined in strict mode. */
export function compileUse(node: Expression, unit: Unit): Evaluate {
  if (!unit.library.isStrict) return compileExpression(node, unit);
  // `a if b` means to give nothing when `b` is false.
  if (node.type === "choice" || node.type === "and" || node.type === "or")
    return compileBranches(node, unit, compileUse);
  const evaluate = compileExpression(node, unit);
  const refuse = placing(unit, node.at, (scope) => {
    const owner = node.type === "member" ? compileExpression(node.subject, unit)(scope) : undefined;
    return refuseUndefined(node, isMap(owner) ? unsortedKeys(owner) : node.type === "variable" ? scope.names : []);
  });
  return (scope) => {
    const value = evaluate(scope);
    return value === undefined ? refuse(scope) : value;
  };
}

function isConstant(node: Expression): boolean {
  if (node.type === "list") return node.items.every(({ type }) => type === "constant");
  if (node.type === "map") return node.entries.flat().every(({ type }) => type === "constant");
  if (node.type === "not" || node.type === "negate") return isConstant(node.subject);
  if (node.type === "compare") return isConstant(node.left) && node.chain.every(({ right }) => isConstant(right));
  return "right" in node ? isConstant(node.left) && isConstant(node.right) : node.type === "constant";
}

type Branches = Extract<Expression, { type: "and" | "or" | "choice" }>;

function compileBranches(node: Branches, unit: Unit, compileResult: typeof compileExpression): Evaluate {
  if (node.type === "choice") {
    const [condition, chosen] = [compileExpression(node.condition, unit), compileResult(node.chosen, unit)];
    const otherwise = node.otherwise && compileResult(node.otherwise, unit);
    return (scope) => (isTrue(condition(scope)) ? chosen(scope) : otherwise?.(scope));
  }
  const [left, right, decides] = [
    compileExpression(node.left, unit),
    compileResult(node.right, unit),
    node.type === "or",
  ];
  // Weaver works out an `and` of constants beforehand, and there any false result is `false`.
  const isFolded = node.type === "and" && isConstant(node);
  return (scope) => {
    const value = left(scope);
    const result = isTrue(value) === decides ? value : right(scope);
    return isFolded && !isTrue(result) ? false : result;
  };
}

export function compileExpression(node: Expression, unit: Unit): Evaluate {
  const compile = (child: Expression) => compileExpression(child, unit);
  switch (node.type) {
    case "constant":
      return () => node.value;
    case "variable":
      return (scope) => scope.get(node.name);
    case "list": {
      const items = node.items.map(compile);
      return (scope) => items.map((item) => item(scope));
    }
    case "map": {
      const entries = node.entries.map(([key, value]) => ({ key: compile(key), value: compile(value) }));
      return (scope) => new Dict(new Map(entries.map(({ key, value }) => [dictKey(key(scope)), value(scope)])));
    }
    case "member": {
      const [subject, { name }] = [compile(node.subject), node];
      const refuse = placing(unit, node.at, () => noMember(node));
      return (scope) => {
        const value = subject(scope);
        return value === undefined ? refuse(scope) : memberOf(value, name);
      };
    }
    case "not": {
      const subject = compile(node.subject);
      return (scope) => !isTrue(subject(scope));
    }
    case "and":
    case "or":
    case "choice":
      return compileBranches(node, unit, compileExpression);
    case "filter":
    case "test": {
      const isGuard = node.type === "test" || TAKES_UNDEFINED.has(node.name);
      const subject = isGuard ? compile(node.subject) : compileUse(node.subject, unit);
      const apply = compileFilter(
        node,
        unit,
        TAKES_UNDEFINED.has(node.name) ? compileExpression : compileUse,
        node.type,
      );
      return (scope) => apply(scope, subject(scope));
    }
    case "call":
      return compileCall(node, unit, compileExpression);
    default:
      return placing(unit, node.at, compileOperation(node, unit));
  }
}

import {
  call,
  constantPath,
  type Expression,
  infix,
  type Rule,
  reference,
  rulePath,
  type Statement,
  statement,
  TRUE,
  type Variable,
  WILDCARD,
} from "../rego/ast.js";
import { sharesScope } from "../rego/walk.js";
import { operandCountOf } from "./builtin-names.js";
import { binds, refuseBadTarget, refuseMisfit, refuseMisfitLoop, valuesOf } from "./patterns.js";
import type { RuleGraph } from "./rule-graph.js";

export type Surroundings = {
  readonly graph: RuleGraph;
  /** A variable that nothing else uses. */
  readonly fresh: () => Variable;
};

const isWildcard = (node: Expression): boolean => node.kind === "variable" && node.name === WILDCARD.name;

/**
 * One statement as several, each of which is a loop, an assignment or a test. What stands in a comprehension, an
 * `every` or a `not` is left as it is.
 */
export class Unfolding {
  readonly statements: Statement[] = [];
  private readonly known: Set<string>;
  private replacements: Statement["replacements"];

  constructor(
    private readonly source: Statement,
    known: Iterable<string>,
    private readonly surroundings: Surroundings,
  ) {
    this.known = new Set(known);
    this.replacements = source.replacements?.map((item, index) => (index % 2 ? this.withoutLoops(item) : item));
    this.unfold(source);
    if (this.statements.length === 0) this.test(TRUE);
  }

  private unfold(node: Statement): void {
    const items = node.items.map((item) => this.withoutLoops(item));
    const [first = TRUE, second = TRUE, third = TRUE] = items;
    const [negated, ...others] = node.body ?? [];
    if (node.kind === "iterate") {
      refuseMisfitLoop(second, third, node.at);
      this.iterate(first, second, third, true);
    } else if (node.kind === "not" && negated?.kind === "expression" && others.length === 0) {
      // In Weaver, `not names[_] == "a"` holds for each name that is not "a".
      this.add({ ...node, body: [{ ...negated, items: negated.items.map((item) => this.withoutLoops(item)) }] });
    } else if (node.kind === "expression") this.expression(first);
    else this.add({ ...node, items });
  }

  private expression(node: Expression): void {
    const { at } = this.source;
    const [left = TRUE, right = TRUE] = "items" in node ? node.items : [];
    const operator = node.kind === "infix" ? node.operator : node.kind === "call" ? node.callee.join() : "";
    if (operator === ":=") {
      refuseBadTarget(left, at);
      refuseMisfit(left, right, at);
      this.match(left, right);
    } else if (operator === "=" || operator === "eq") this.unify(left, right);
    else if (node.kind === "call" && node.items.length - 1 === this.operandCount(node.callee)) {
      // One more operand than the function takes is the place for its result.
      this.unify(this.withoutLoops({ ...node, items: node.items.slice(0, -1) }), node.items.at(-1) ?? TRUE);
    } else this.test(node);
  }

  private unify(left: Expression, right: Expression): void {
    const [pattern, value] = binds(left, this.known) ? [left, right] : [right, left];
    if (binds(pattern, this.known)) {
      refuseMisfit(pattern, value, this.source.at);
      this.match(pattern, value);
    } else this.test(infix(left, "==", right, this.source.at));
  }

  private operandCount(callee: readonly string[]): number | undefined {
    if (callee[0] !== "data") return operandCountOf(callee.join("."));
    return this.surroundings.graph.rulesAt(callee)[0]?.parameters?.length;
  }

  /** Each loop in the expression becomes a statement, the innermost first, and its variable takes its place. */
  private withoutLoops(node: Expression): Expression {
    if (!("items" in node) || !sharesScope(node)) return node;
    if (node.kind === "reference") return this.followed(node.items);
    const result = { ...node, items: node.items.map((item) => this.withoutLoops(item)) };
    if (result.kind !== "call" || result.callee.join() !== "walk" || result.items.length !== 1) return result;
    const pair = this.surroundings.fresh();
    return this.assign(pair, result, [reference(pair, [{ kind: "literal", text: "0" }])]);
  }

  private followed([head = TRUE, ...keys]: readonly Expression[]): Expression {
    let result = this.withoutLoops(head);
    for (let written = keys.shift(); written; written = keys.shift()) {
      const key = this.withoutLoops(written);
      const rules = key.kind === "string" ? [] : this.rulesUnder(result);
      // OPA writes an invalid module for a variable key in a package with functions, unless it is read whole.
      const hasFunctions = rules.some(({ parameters }) => parameters?.length);
      if (hasFunctions) result = this.assign(this.surroundings.fresh(), result);
      if (!binds(key, this.known)) result = reference(result, [key]);
      else if (this.source.kind === "not" || key.kind !== "variable" || rules.length === 0 || hasFunctions) {
        result = this.iterate(key, this.surroundings.fresh(), result);
      } else {
        // Of `data.teams[name].limit`, only the rules named `limit` are evaluated.
        const name = isWildcard(key) ? this.surroundings.fresh() : key;
        const end = keys.findIndex(({ kind }) => kind !== "string");
        const path = reference(result, [name, ...keys.splice(0, end < 0 ? keys.length : end)]);
        this.known.add(name.name);
        result = this.assign(this.surroundings.fresh(), path, [name]);
      }
    }
    return result;
  }

  /** The rules that lie below a package. None for any other expression. */
  private rulesUnder(node: Expression): Rule[] {
    const path = constantPath(node) ?? [];
    const rules = path[0] === "data" && path.length > 1 ? this.surroundings.graph.rulesAt(path) : [];
    return rules.filter((rule) => rulePath(rule).length > path.length);
  }

  /** Variables for the values that `patterns` must match, which `bind` then gives those values. */
  private receive(patterns: readonly Expression[], bind: (receivers: Variable[]) => void): void {
    const receivers = patterns.map((pattern) => {
      const receiver = pattern.kind === "variable" && binds(pattern, this.known) ? pattern : this.surroundings.fresh();
      if (!isWildcard(receiver)) this.known.add(receiver.name);
      return receiver;
    });
    bind(receivers);
    for (const [index, pattern] of patterns.entries()) {
      if (receivers[index] !== pattern) this.match(pattern, receivers[index] as Variable);
    }
  }

  private iterate(key: Expression, value: Expression, collection: Expression, needsCollection?: true): Expression {
    this.receive([key, value], (receivers) =>
      this.add({ kind: "iterate", items: [...receivers, collection], needsCollection, at: this.source.at }),
    );
    return value;
  }

  /** As in Weaver, an object matches a pattern that names only some of its keys. */
  private match(pattern: Expression, value: Expression): void {
    const { at } = this.source;
    if (pattern.kind === "array") {
      this.receive(pattern.items, (items) => this.test(infix({ kind: "array", items }, ":=", value, at)));
    } else if (pattern.kind === "object") {
      const object = this.assign(this.surroundings.fresh(), value);
      this.test(call(["is_object"], [object], at));
      for (const [index, part] of valuesOf(pattern).entries()) {
        this.match(part, reference(object, pattern.items.slice(2 * index, 2 * index + 1)));
      }
    } else if (pattern.kind === "variable" && binds(pattern, this.known)) {
      this.assign(isWildcard(pattern) ? this.surroundings.fresh() : pattern, value);
    } else this.test(infix(value, "==", pattern, at));
  }

  private assign(target: Variable, value: Expression, loopKeys?: readonly Expression[]): Variable {
    this.add({ ...statement(infix(target, ":=", value, this.source.at), this.source.at), loopKeys });
    this.known.add(target.name);
    return target;
  }

  private test(expression: Expression): void {
    this.add(statement(expression, this.source.at));
  }

  private add(node: Statement): void {
    this.statements.push({ ...node, replacements: this.replacements });
  }
}

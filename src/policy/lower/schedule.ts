// Rego lets statements stand in any order, and hides loops and assignments inside expressions. This pass spells them
// out, so that the later ones, and the compiler, have nothing to infer.
import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import {
  array,
  type Body,
  type Expression,
  infix,
  type Rule,
  type Statement,
  statement,
  variable,
  WILDCARD,
} from "../rego/ast.js";
import { boundBy, isLocal, loops, sharesScope, variablesIn, writtenName } from "../rego/walk.js";
import { binds, facingParts } from "./patterns.js";
import type { RuleGraph } from "./rule-graph.js";
import { showAsSets } from "./shown-values.js";
import { type Surroundings, Unfolding } from "./unfold.js";

type Known = ReadonlySet<string>;

/** A statement, unfolded, and the variables that it would need first. */
type Attempt = { readonly source: Statement; readonly statements: Body; readonly missing: readonly string[] };

function missingIn(statements: Body, before: Known, shared: Known): string[] {
  const known = new Set(before);
  return statements.flatMap((node) => {
    const [first] = node.items;
    const isAssignment = first?.kind === "infix" && first.operator === ":=";
    const read = node.kind === "iterate" || node.kind === "every" ? node.items.slice(2) : node.items;
    const values = node.replacements?.filter((_, index) => index % 2) ?? [];
    const direct = variablesIn([...(isAssignment ? first.items.slice(1) : read), ...values], sharesScope);
    const own = new Set([...known, ...variablesIn(node.loopKeys ?? [])]);
    const bound = boundBy(node);
    const inner = variablesIn([node]).filter((name) => shared.has(name) && !bound.includes(name));
    for (const name of bound) known.add(name);
    return [...direct, ...inner].filter((name) => isLocal(name) && !own.has(name));
  });
}

/** Blames a variable that no statement would give a value, not one that only waits for it. */
function unsafeVariable(attempts: readonly Attempt[], known: Known): SemgateError {
  const promised = new Set(attempts.flatMap(({ statements }) => statements.flatMap(boundBy)));
  const wanted = attempts.flatMap(({ source, missing }) => missing.map((name) => ({ name, location: source.at })));
  const { name = "_", location } = wanted.find((item) => !promised.has(item.name)) ?? wanted[0] ?? {};
  const others = [...known, ...promised].filter((other) => other !== name && !other.startsWith("semgate_"));
  return new SemgateError(`The policy does not compile: nothing gives \`${writtenName(name)}\` a value.`, {
    location,
    help:
      didYouMean(
        writtenName(name),
        others.map(writtenName).filter((other) => other !== writtenName(name)),
      ) ?? "Check its spelling, import it, or assign it before this line.",
  });
}

/** `[a, 1] = [2, b]` gives values both ways, so each pair is a statement of its own. */
function pairwise(node: Statement, known: Known): Statement[] | undefined {
  const [first] = node.items;
  const [left, right] =
    node.kind === "expression" && first?.kind === "infix" && first.operator === "=" ? first.items : [];
  if (!left || !right || !binds(left, known) || !binds(right, known)) return undefined;
  return facingParts(left, right)?.map(([a, b]) => ({ ...node, items: [infix(a, "=", b, node.at)] }));
}

class Scheduler {
  constructor(private readonly surroundings: Surroundings) {}

  /** The body in an order in which every variable has its value before it is read, and the head that it gives. */
  schedule(body: Body, head: readonly Expression[], outer: Known, at: Location) {
    const known = new Set(outer);
    const shared = new Set(variablesIn(body, sharesScope).filter((name) => name !== WILDCARD.name));
    const last = statement(array(...head), at);
    const pending = [...body, last];
    const result = { body: [] as Statement[], head };
    while (pending.length > 0) {
      const { source, statements } = this.firstReady(pending, known, shared);
      pending.splice(pending.indexOf(source), 1);
      for (const node of statements) {
        result.body.push(this.inStatement(node, known));
        for (const name of boundBy(node)) known.add(name);
      }
      const [written] = source === last ? (result.body.pop()?.items ?? []) : [];
      if (written?.kind === "array") result.head = written.items;
    }
    return result;
  }

  private firstReady(pending: Statement[], known: Known, shared: Known, isStuck = false): Attempt {
    const attempts: Attempt[] = [];
    for (let source = pending[0]; source; source = pending[attempts.length]) {
      const pairs = pairwise(source, known);
      if (pairs) {
        pending.splice(attempts.length, 1, ...pairs);
        continue;
      }
      // A `not` loops only over variables that nothing else binds.
      const taken = source.kind === "not" && !isStuck ? [...known, ...shared] : known;
      const { statements } = new Unfolding(source, taken, this.surroundings);
      const attempt = { source, statements, missing: missingIn(statements, known, shared) };
      if (attempt.missing.length === 0) return attempt;
      attempts.push(attempt);
    }
    if (isStuck) throw unsafeVariable(attempts, known);
    return this.firstReady(pending, known, shared, true);
  }

  private inStatement(node: Statement, known: Known): Statement {
    const inside = (item: Expression): Expression => this.inExpression(item, known, node.at);
    const result = { ...node, items: node.items.map(inside), replacements: node.replacements?.map(inside) };
    if (!node.body) return result;
    const { body } = this.schedule(
      node.body,
      [],
      new Set([...known, ...variablesIn(node.items.slice(0, 2))].filter((name) => name !== WILDCARD.name)),
      node.at,
    );
    // OPA refuses an `every` that does not use its key or its value.
    const used = variablesIn(body);
    const isUnused = (item: Expression, index: number) =>
      index < 2 && item.kind === "variable" && !used.includes(item.name);
    return { ...result, items: result.items.map((item, index) => (isUnused(item, index) ? WILDCARD : item)), body };
  }

  private inExpression(node: Expression, known: Known, at: Location): Expression {
    if (!("items" in node)) return node;
    if (node.kind === "comprehension") {
      const { body, head } = this.schedule(node.body, node.items, known, at);
      return { ...node, body, items: head };
    }
    const items = node.items.map((item) => this.inExpression(item, known, at));
    const parts = node.kind === "template" ? items.flatMap((item) => ("body" in item ? item.body : [])) : [];
    if (!parts.some(loops)) return { ...node, items };
    throw new SemgateError("A template string cannot hold a loop.", {
      location: at,
      help: "Take the value first, as in `some name in names`.",
    });
  }
}

/** The rule, with bodies in which each statement is one loop, one assignment or one test, in the order of evaluation. */
export function scheduleRule(rule: Rule, graph: RuleGraph): Rule {
  let count = 0;
  const fresh = () => variable(`semgate_value__${++count}`);
  const scheduler = new Scheduler({ graph, fresh });
  const matches: Statement[] = [];
  const parameters = rule.parameters?.map((pattern) => {
    if (!("items" in pattern)) return pattern;
    const operand = fresh();
    // A loop over the one operand matches it as any other value is matched.
    matches.push({ kind: "iterate", items: [WILDCARD, pattern, array(operand)], at: rule.at });
    return operand;
  });
  const known = new Set(variablesIn(parameters ?? []).filter((name) => name !== WILDCARD.name));
  const shown = showAsSets(rule, fresh);
  let { keys } = shown;
  const branches = shown.branches.map((branch, index) => {
    const written = [branch.value, ...(index === 0 ? keys : [])];
    const { body, head } = scheduler.schedule([...matches, ...branch.body], written, known, branch.at);
    if (index === 0) keys = head.slice(1);
    return { ...branch, body, value: head[0] ?? branch.value };
  });
  return { ...rule, keys, parameters, branches };
}

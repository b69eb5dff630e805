import type { Body, Expression, Rule, Statement } from "./ast.js";

/** Each hook gets a node whose children have been rewritten already. */
export type Rewriter = {
  readonly expression?: (expression: Expression) => Expression;
  readonly statement?: (statement: Statement) => Statement | Body;
};

export function rewriteExpression(expression: Expression, rewriter: Rewriter): Expression {
  let result = expression;
  if ("items" in result) result = { ...result, items: result.items.map((item) => rewriteExpression(item, rewriter)) };
  if ("body" in result) result = { ...result, body: rewriteBody(result.body, rewriter) };
  return rewriter.expression?.(result) ?? result;
}

export function rewriteBody(body: Body, rewriter: Rewriter): Body {
  return body.flatMap((old) => {
    const statement: Statement = {
      ...old,
      items: old.items.map((item) => rewriteExpression(item, rewriter)),
      body: old.body && rewriteBody(old.body, rewriter),
      // A target names a place, and is not evaluated.
      replacements: old.replacements?.map((item, index) => (index % 2 ? rewriteExpression(item, rewriter) : item)),
    };
    return rewriter.statement?.(statement) ?? statement;
  });
}

export function rewriteRule(rule: Rule, rewriter: Rewriter): Rule {
  return {
    ...rule,
    keys: rule.keys.map((key) => rewriteExpression(key, rewriter)),
    branches: rule.branches.map(({ value, body, at }) => ({
      value: rewriteExpression(value, rewriter),
      body: rewriteBody(body, rewriter),
      at,
    })),
  };
}

export type Node = Expression | Statement;

export function childrenOf(node: Node): readonly Node[] {
  if (!("items" in node)) return [];
  const body = "body" in node ? node.body : undefined;
  const replacements = "replacements" in node ? node.replacements : undefined;
  return body || replacements ? [...node.items, ...(body ?? []), ...(replacements ?? [])] : node.items;
}

/** The nodes and everything inside them. Where `enters` says no, the node is listed but not its inside. */
export function descendants(nodes: readonly Node[], enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    if (enters(node)) childrenOf(node).forEach(visit);
  };
  nodes.forEach(visit);
  return found;
}

export function nodesOfRule(rule: Rule): Node[] {
  return [...rule.keys, ...rule.branches.flatMap(({ value, body }) => [value, ...body])];
}

/** Whether the variables that a node binds are seen by the statements after it. */
export const sharesScope = ({ kind }: Node): boolean => kind !== "comprehension" && kind !== "not" && kind !== "every";

/** The local variables that the nodes mention. */
export function variablesIn(nodes: readonly Node[], enters?: (node: Node) => boolean): string[] {
  const names = descendants(nodes, enters).flatMap((node) => (node.kind === "variable" ? [node.name] : []));
  return [...new Set(names)].filter((name) => name !== "data" && name !== "input");
}

/** The variables that a pattern, such as `[a, {"b": c}]`, gives a value. */
export function patternVariables(pattern: Expression): string[] {
  if (pattern.kind === "variable") return pattern.name === "_" ? [] : [pattern.name];
  if (pattern.kind === "array") return pattern.items.flatMap(patternVariables);
  return pattern.kind === "object" ? pattern.items.filter((_, index) => index % 2).flatMap(patternVariables) : [];
}

/** The variables that a statement declares and gives a value. */
export function assignedBy({ kind, items }: Statement): string[] {
  if (kind === "iterate" || kind === "every") return items.slice(0, 2).flatMap(patternVariables);
  const [only] = items;
  return only?.kind === "infix" && only.operator === ":=" ? only.items.slice(0, 1).flatMap(patternVariables) : [];
}

/** The variables that the statements after a scheduled one can read. */
export function boundBy(node: Statement): string[] {
  return node.kind === "every" ? [] : [...assignedBy(node), ...variablesIn(node.loopKeys ?? [])];
}

/** Whether a scheduled statement is a loop. */
export const loops = ({ kind, loopKeys }: Statement): boolean => kind === "iterate" || loopKeys !== undefined;

/** What makes a local variable's name unique, once names are resolved. */
const LOCAL_SUFFIX = /__\d+\b/g;

export const isLocal = (name: string): boolean => name === "_" || name.search(LOCAL_SUFFIX) >= 0;

/** A name, or a message with names in it, as the user wrote them. */
export const writtenName = (text: string): string => text.replace(LOCAL_SUFFIX, "");

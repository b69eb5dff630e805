import type { OPERATORS } from "./operators.js";
import type { Argument, Comparison, Expression, FilterCall } from "./syntax-tree.js";
import type { TokenStream } from "./token-stream.js";
import { isFloat, type Value } from "./values.js";

type Operator = keyof typeof OPERATORS;

/** From loosest to tightest. All associate to the left. */
const PRECEDENCE: readonly (readonly Operator[])[] = [["+", "-"], ["~"], ["*", "/", "//", "%"], ["**"]];

export const CONSTANTS = new Map<string, Value>(
  Object.entries({ true: true, True: true, false: false, False: false, none: null, None: null }),
);

export function parseExpression(tokens: TokenStream): Expression {
  return tokens.nested(() => {
    let chosen = parseCondition(tokens);
    for (const { at } = chosen; tokens.skip("if"); ) {
      const condition = parseCondition(tokens);
      const otherwise = tokens.skip("else") ? parseExpression(tokens) : undefined;
      chosen = { type: "choice", at, condition, chosen, otherwise };
    }
    return chosen;
  });
}

/** An expression without `a if b else c`, for places where `if` means something else. */
export function parseCondition(tokens: TokenStream, type: "or" | "and" = "or"): Expression {
  const operand = () => (type === "or" ? parseCondition(tokens, "and") : parseComparison(tokens));
  let left = operand();
  while (tokens.sees(type)) left = { type, at: tokens.next().at, left, right: operand() };
  return left;
}

function parseComparison(tokens: TokenStream): Expression {
  if (tokens.sees("not")) {
    return { type: "not", at: tokens.next().at, subject: tokens.nested(() => parseComparison(tokens)) };
  }
  const left = parseArithmetic(tokens, 0);
  const { at } = tokens.peek();
  const chain: Comparison[] = [];
  while (tokens.sees("==", "!=", "<", "<=", ">", ">=", "in", "not")) {
    const word = tokens.next().text;
    if (word === "not") tokens.expect("in");
    const operator = (word === "not" ? "not in" : word) as Comparison["operator"];
    chain.push({ operator, right: parseArithmetic(tokens, 0) });
  }
  return chain.length > 0 ? { type: "compare", at, left, chain } : left;
}

function parseArithmetic(tokens: TokenStream, level: number): Expression {
  const operators = PRECEDENCE[level];
  if (!operators) return parseFilters(tokens, parseOperand(tokens));
  let left = parseArithmetic(tokens, level + 1);
  while (tokens.sees(...operators)) {
    const { at, text } = tokens.next();
    left = { type: "operator", at, operator: text as Operator, left, right: parseArithmetic(tokens, level + 1) };
  }
  return left;
}

export function parseFilterCall(tokens: TokenStream): FilterCall {
  const { at } = tokens.peek();
  let name = tokens.name();
  while (tokens.skip(".")) name += `.${tokens.name()}`;
  return { at, name, args: tokens.skip("(") ? parseArguments(tokens) : [] };
}

function parseFilters(tokens: TokenStream, operand: Expression): Expression {
  let subject = operand;
  while (tokens.sees("|", "is")) {
    if (tokens.next().text === "|") {
      subject = { type: "filter", subject, ...parseFilterCall(tokens) };
      continue;
    }
    const isNegated = tokens.skip("not");
    const test = parseFilterCall(tokens);
    // A test takes one argument without brackets: `x is divisibleby 3`.
    const startsValue = ["name", "string", "number"].includes(tokens.peek().type) || tokens.sees("-", "+", "[", "{");
    const isBare = startsValue && tokens.peek(-1).text !== ")" && !tokens.sees("and", "or", "else", "is");
    subject = { type: "test", subject, ...test, args: isBare ? [{ value: parseOperand(tokens) }] : test.args };
    if (isNegated) subject = { type: "not", at: test.at, subject };
  }
  return subject;
}

function parseArguments(tokens: TokenStream): Argument[] {
  let hasNamed = false;
  return tokens.list(")", (): Argument => {
    if (tokens.skip("*")) return { spread: "*", value: parseExpression(tokens) };
    if (tokens.skip("**")) return { spread: "**", value: parseExpression(tokens) };
    if (tokens.peek().type === "name" && tokens.peek(1).text === "=") {
      const name = tokens.name();
      tokens.next();
      hasNamed = true;
      return { name, value: parseExpression(tokens) };
    }
    if (hasNamed) tokens.refuse("an argument without a name cannot follow a named one");
    return { value: parseExpression(tokens) };
  });
}

function parseSubscript(tokens: TokenStream, subject: Expression, at: number): Expression {
  const none: Expression = { type: "constant", at, value: null };
  const bound = () => (tokens.sees(":", "]") ? none : parseExpression(tokens));
  const key = tokens.sees("]") ? tokens.expected("a key") : bound();
  const bounds = [key];
  while (bounds.length < 3 && tokens.skip(":")) bounds.push(bound());
  tokens.expect("]");
  return bounds.length > 1 ? { type: "slice", at, subject, bounds } : { type: "item", at, subject, key };
}

function parseSigned(tokens: TokenStream): Expression {
  if (!tokens.sees("-")) return parseAtom(tokens);
  return { type: "negate", at: tokens.next().at, subject: tokens.nested(() => parseSigned(tokens)) };
}

/** As in Weaver, a sign binds tighter than a member: `-a.b` is `(-a).b`. */
function parseOperand(tokens: TokenStream): Expression {
  let subject = parseSigned(tokens);
  while (tokens.sees(".", "[", "(")) {
    const { at, text } = tokens.next();
    if (text === "(") subject = { type: "call", at: subject.at, callee: subject, args: parseArguments(tokens) };
    else if (text === "[") subject = parseSubscript(tokens, subject, at);
    else if (tokens.peek().type === "number" && !isFloat(tokens.peek().value)) {
      subject = { type: "item", at, subject, key: parseAtom(tokens) };
    } else subject = { type: "member", at: at + 1, subject, name: tokens.name() };
  }
  return subject;
}

function parseAtom(tokens: TokenStream): Expression {
  const { type, at } = tokens.peek();
  const item = () => parseExpression(tokens);
  if (type === "number") return { type: "constant", at, value: tokens.next().value };
  if (type === "string") {
    let value = "";
    while (tokens.peek().type === "string") value += String(tokens.next().value);
    return { type: "constant", at, value };
  }
  if (type === "name") {
    const name = tokens.name();
    if (CONSTANTS.has(name)) return { type: "constant", at, value: CONSTANTS.get(name) };
    return { type: "variable", at, name };
  }
  if (tokens.skip("[")) return { type: "list", at, items: tokens.list("]", item) };
  if (tokens.skip("(")) {
    const items = tokens.list(")", item);
    const isTuple = items.length > 1 || tokens.peek(-2).text === ",";
    return items[0] && !isTuple ? items[0] : { type: "list", at, items };
  }
  if (!tokens.skip("{")) tokens.expected("a value");
  const entries = tokens.list("}", () => {
    const key = item();
    tokens.expect(":");
    return [key, item()] as const;
  });
  return { type: "map", at, entries };
}

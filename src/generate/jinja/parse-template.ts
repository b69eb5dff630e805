import { didYouMean } from "../../findings/suggest.js";
import type { Source } from "./fault.js";
import { type Syntax, tokenize } from "./lexer.js";
import { parseCondition, parseExpression, parseFilterCall } from "./parse-expression.js";
import { parseImport } from "./parse-import.js";
import { assignable, parseTarget } from "./parse-target.js";
import type { Body, Call, FilterCall, MacroDefinition, Statement, Target } from "./syntax-tree.js";
import { TokenStream } from "./token-stream.js";

/** The tag being parsed, after its keyword. */
type Tag = Within & { readonly tokens: TokenStream; readonly keyword: string; readonly at: number };
type Within = { readonly inLoop?: boolean; readonly inMacro?: boolean };

function parseStatements(tokens: TokenStream, within: Within, ends: readonly string[]): Body {
  const body: Statement[] = [];
  for (let token = tokens.next(); token.type !== "end"; token = tokens.next()) {
    if (token.type === "text") {
      body.push({ type: "text", at: token.at, text: token.text });
      continue;
    }
    if (token.type === "tag" && tokens.sees(...ends)) break;
    const { at } = tokens.peek();
    if (token.type === "print") body.push({ type: "print", at, value: parseExpression(tokens) });
    else {
      const keyword = tokens.name();
      const help = ends.length > 0 && /^(end|el)/.test(keyword) ? `The open tag ends with \`${ends[0]}\`.` : undefined;
      const parse =
        TAGS.get(keyword) ??
        tokens.refuse(`unexpected tag \`${keyword}\``, at, help ?? didYouMean(keyword, TAGS.keys()));
      body.push(tokens.nested(() => parse({ ...within, tokens, keyword, at })));
    }
    tokens.close();
  }
  return body;
}

/** Closes the tag and parses up to its end or one of `branches`; only a branch's keyword is left to read. */
function parseBody({ tokens, keyword, at, ...within }: Tag, ...branches: string[]): Body {
  const end = `end${keyword}`;
  tokens.close();
  const body = parseStatements(tokens, within, [end, ...branches]);
  if (!tokens.sees(...branches) && !tokens.skip(end)) tokens.refuse(`this \`${keyword}\` has no \`${end}\``, at);
  return body;
}

function parseIf(tag: Tag): Statement {
  const { tokens, at } = tag;
  const condition = parseCondition(tokens);
  const body = parseBody(tag, "elif", "else");
  if (tokens.sees("elif"))
    return { type: "if", at, condition, body, otherwise: [parseIf({ ...tag, at: tokens.next().at })] };
  return { type: "if", at, condition, body, otherwise: tokens.skip("else") ? parseBody(tag) : [] };
}

function parseFor(tag: Tag): Statement {
  const { tokens, at } = tag;
  const target = parseTarget(tokens);
  tokens.expect("in");
  const items = parseCondition(tokens);
  const condition = tokens.skip("if") ? parseExpression(tokens) : undefined;
  const recursive = tokens.skip("recursive");
  const body = parseBody({ ...tag, inLoop: true }, "else");
  const otherwise = tokens.skip("else") ? parseBody(tag) : [];
  return { type: "for", at, target, items, condition, recursive, body, otherwise };
}

function parseCapture(tag: Tag, target?: Target): Statement {
  const filters: FilterCall[] = target ? [] : [parseFilterCall(tag.tokens)];
  while (tag.tokens.skip("|")) filters.push(parseFilterCall(tag.tokens));
  return { type: "capture", at: tag.at, target, filters, body: parseBody(tag) };
}

function parseSet(tag: Tag): Statement {
  const { tokens, at } = tag;
  const target = parseTarget(tokens, true);
  if (tokens.atClose || tokens.sees("|")) return parseCapture(tag, target);
  tokens.expect("=");
  const value = parseExpression(tokens);
  if (!tokens.sees(",")) return { type: "set", at, target, value };
  const items = [value];
  while (tokens.skip(",") && !tokens.atClose) items.push(parseExpression(tokens));
  return { type: "set", at, target, value: { type: "list", at, items } };
}

function parseWith(tag: Tag): Statement {
  const { tokens, at } = tag;
  const assignments: Statement[] = [];
  while (!tokens.atClose) {
    if (assignments.length > 0) tokens.expect(",");
    const target = parseTarget(tokens);
    tokens.expect("=");
    assignments.push({ type: "set", at, target, value: parseExpression(tokens) });
  }
  return { type: "with", at, body: [...assignments, ...parseBody(tag)] };
}

/** `beforeBody` parses what stands between the parameters and the end of the tag. */
function parseMacro<Head>(tag: Tag, name: string, beforeBody: () => Head): [MacroDefinition, Head] {
  const { tokens } = tag;
  let hasFallback = false;
  const parameter = () => {
    const name = assignable(tokens);
    if (hasFallback && !tokens.sees("=")) tokens.refuse(`\`${name}\` needs a default value, like the one before it`);
    hasFallback = tokens.skip("=");
    return { name, fallback: hasFallback ? parseExpression(tokens) : undefined };
  };
  if (tag.keyword === "macro" && !tokens.sees("(")) tokens.expected("`(`");
  const parameters = tokens.skip("(") ? tokens.list(")", parameter) : [];
  const head = beforeBody();
  return [{ name, parameters, body: parseBody({ ...tag, inLoop: false, inMacro: true }) }, head];
}

function parseCall({ tokens, keyword }: Tag): Call {
  const call = parseExpression(tokens);
  return call.type === "call" ? call : tokens.refuse(`\`${keyword}\` must call a macro or a function`, call.at);
}

function parseCallBlock(tag: Tag): Statement {
  const [caller, call] = parseMacro(tag, "caller", () => parseCall(tag));
  return { type: "call-block", at: tag.at, call, caller };
}

function parseBlock(tag: Tag): Statement {
  if (tag.inMacro) tag.tokens.refuse("a macro cannot hold a `block`", tag.at);
  const name = tag.tokens.name();
  tag.tokens.skip("scoped");
  const required = tag.tokens.skip("required");
  const body = parseBody({ ...tag, inLoop: false });
  const content = body.find((statement) => statement.type !== "text" || statement.text.trim() !== "");
  if (required && content) tag.tokens.refuse("a required block can hold only white space and comments", content.at);
  tag.tokens.skip(name);
  return { type: "block", at: tag.at, name, required, body };
}

const parseImportTag = ({ tokens, keyword, at }: Tag) => parseImport(tokens, keyword, at);

function parseJump({ tokens, keyword, at, inLoop }: Tag): Statement {
  if (!inLoop) tokens.refuse(`\`${keyword}\` must stand inside a loop`, at);
  return { type: keyword === "break" ? "break" : "continue", at };
}

const TAGS: ReadonlyMap<string, (tag: Tag) => Statement> = new Map<string, (tag: Tag) => Statement>([
  ["if", parseIf],
  ["for", parseFor],
  ["break", parseJump],
  ["continue", parseJump],
  ["set", parseSet],
  ["with", parseWith],
  ["filter", parseCapture],
  [
    "autoescape",
    (tag) => ({ type: "autoescape", at: tag.at, mode: parseExpression(tag.tokens), body: parseBody(tag) }),
  ],
  ["macro", (tag) => ({ type: "macro", at: tag.at, macro: parseMacro(tag, assignable(tag.tokens), () => {})[0] })],
  ["call", parseCallBlock],
  ["do", (tag) => ({ type: "do", at: tag.at, value: parseCall(tag) })],
  ["block", parseBlock],
  ["extends", ({ tokens, at }) => ({ type: "extends", at, template: parseExpression(tokens) })],
  ["include", parseImportTag],
  ["import", parseImportTag],
  ["from", parseImportTag],
]);

export function parseTemplate(source: Source, syntax: Syntax): Body {
  return parseStatements(new TokenStream(tokenize(source, syntax), source), {}, []);
}

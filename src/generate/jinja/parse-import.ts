// The tags that name another template: include, import and from.
import { parseExpression } from "./parse-expression.js";
import { assignable } from "./parse-target.js";
import type { Composition } from "./syntax-tree.js";
import type { TokenStream } from "./token-stream.js";

/** `with context` and `without context` are accepted and change nothing. */
function skipContext(tokens: TokenStream): boolean {
  if (!tokens.skip("with") && !tokens.skip("without")) return false;
  tokens.expect("context");
  return true;
}

export function parseImport(tokens: TokenStream, keyword: string, at: number): Composition {
  const template = parseExpression(tokens);
  if (keyword === "include") {
    skipContext(tokens);
    const optional = tokens.skip("ignore");
    if (optional) tokens.expect("missing");
    skipContext(tokens);
    return { type: "include", at, template, optional };
  }
  tokens.expect(keyword === "import" ? "as" : "import");
  if (keyword === "import") {
    const name = assignable(tokens);
    skipContext(tokens);
    return { type: "import", at, template, name };
  }
  const names: [string, string][] = [];
  while (!skipContext(tokens) && !tokens.atClose) {
    const name = assignable(tokens);
    names.push([name, tokens.skip("as") ? assignable(tokens) : name]);
    if (!tokens.atClose && !tokens.sees("with", "without")) tokens.expect(",");
  }
  return { type: "from", at, template, names };
}

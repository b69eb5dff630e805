import { CONSTANTS } from "./parse-expression.js";
import type { Target } from "./syntax-tree.js";
import type { TokenStream } from "./token-stream.js";

export function assignable(tokens: TokenStream): string {
  const { text } = tokens.peek();
  if (CONSTANTS.has(text) || text === "loop" || text === "self") tokens.refuse(`\`${text}\` cannot be assigned to`);
  return tokens.name();
}

/** Only `set` can assign to a member. */
export function parseTarget(tokens: TokenStream, takesMembers = false): Target {
  const parts: Target[] = [];
  do {
    if (parts.length > 0 && tokens.sees("in", ")", "=")) return { parts };
    if (tokens.skip("(")) {
      parts.push(tokens.nested(() => parseTarget(tokens, takesMembers)));
      tokens.expect(")");
    } else {
      const path = [assignable(tokens)];
      while (takesMembers && tokens.skip(".")) path.push(tokens.name());
      parts.push({ path });
    }
  } while (tokens.skip(","));
  return parts.length === 1 && parts[0] ? parts[0] : { parts };
}

import { type Body, call, constantPath, type Expression, infix, reference, string, variable } from "./ast.js";
import type { Tokens } from "./tokens.js";

/** From the loosest binding to the tightest. */
const OPERATORS = [["in"], ["==", "!=", "<", "<=", ">", ">="], ["|"], ["&"], ["+", "-"], ["*", "/", "%"]];
const RESERVED = new Set(["as", "default", "else", "import", "not", "package", "some", "with"]);
const CONSTANTS = new Set(["true", "false", "null"]);

export abstract class ExpressionParser {
  constructor(protected readonly tokens: Tokens) {}

  /** Statements up to and including `close`. */
  protected abstract body(close: string): Body;

  /** `stopsAtBar` leaves a `|` for the comprehension that may follow. */
  protected expression(level = 0, stopsAtBar = false): Expression {
    const { tokens } = this;
    const operators = OPERATORS[level];
    if (!operators) return tokens.nested(() => this.withKeys(this.primary()));
    let left = this.expression(level + 1, stopsAtBar);
    while (operators.includes(tokens.next.text) && !(stopsAtBar && tokens.is("|"))) {
      const at = tokens.locate();
      left = infix(left, tokens.take().text, this.expression(level + 1, stopsAtBar), at);
    }
    return left;
  }

  /** An operand of `in`. */
  protected relation(): Expression {
    return this.expression(1);
  }

  /** An expression, or `key, value in collection`. */
  protected membership(): Expression {
    const { tokens } = this;
    const first = this.expression();
    if (!tokens.is(",")) return first;
    const at = tokens.locate(tokens.take());
    const value = this.relation();
    tokens.expect("in");
    return call(["internal", "member_3"], [first, value, this.relation()], at);
  }

  /** Expressions between commas, up to and including `close`. */
  protected list(close: string): Expression[] {
    const items: Expression[] = [];
    while (!this.tokens.accept(close)) {
      items.push(this.expression());
      this.separator(close);
    }
    return items;
  }

  /** One `.name` or `[key]`, if one follows. */
  protected key(): Expression | undefined {
    const { tokens } = this;
    if (tokens.touches(".") && tokens.take()) {
      if (tokens.next.gap !== "none") throw tokens.unexpected("a name right after the `.`");
      return string(tokens.word());
    }
    if (!tokens.touches("[")) return undefined;
    tokens.take();
    const key = this.expression();
    tokens.expect("]");
    return key;
  }

  private separator(close: string): void {
    if (!this.tokens.accept(",") && !this.tokens.is(close)) throw this.tokens.unexpected(`\`,\` or \`${close}\``);
  }

  private withKeys([head, start]: readonly [Expression, Tokens["next"]]): Expression {
    const { tokens } = this;
    for (let result = head; ; ) {
      const callee = tokens.touches("(") ? constantPath(result) : undefined;
      if (callee) {
        tokens.take();
        const items = this.list(")");
        const isEmptySet = callee.join() === "set" && items.length === 0;
        result = isEmptySet ? { kind: "set", items } : call(callee, items, tokens.locate(start));
        continue;
      }
      const key = result.kind === "string" || result.kind === "literal" ? undefined : this.key();
      if (!key) return result;
      result = reference(result, [key]);
    }
  }

  private primary(): readonly [Expression, Tokens["next"]] {
    const start = this.tokens.next;
    return [this.atom(), start];
  }

  private atom(): Expression {
    const { tokens } = this;
    const { kind, text } = tokens.next;
    if (kind === "string") return string(text.startsWith("`") ? tokens.take().text.slice(1, -1) : this.quoted());
    if (kind === "number") return { kind: "literal", text: tokens.take().text.replace(/^\./, "0.") };
    if (CONSTANTS.has(text)) return { kind: "literal", text: tokens.take().text };
    if (kind === "word" && (!RESERVED.has(text) || tokens.afterNext.text === ".")) return variable(tokens.word());
    if (kind === "template") return this.template();
    if (tokens.accept("[")) return this.collection("array", "]");
    if (tokens.accept("{")) return this.collection("set", "}");
    if (text === "-" && tokens.afterNext.kind === "number") {
      return { kind: "literal", text: tokens.take().text + tokens.take().text.replace(/^\./, "0.") };
    }
    if (!tokens.accept("(")) throw tokens.unexpected("a value");
    const inner = this.membership();
    tokens.expect(")");
    return inner;
  }

  private unescape(quoted: string): string {
    try {
      return JSON.parse(quoted.replaceAll("\t", "\\t")) as string;
    } catch {
      const help = "Double the backslash, or write the string between backticks.";
      throw this.tokens.error("This string holds an escape that Rego does not have.", help);
    }
  }

  private quoted(): string {
    const value = this.unescape(this.tokens.next.text);
    this.tokens.take();
    return value;
  }

  /** `$"text {expression}"`. */
  private template(): Expression {
    const { tokens } = this;
    const at = tokens.locate();
    const isRaw = tokens.is("$`");
    const piece = isRaw ? /((?:\\\{|[^`{])*)([`{])/y : /((?:\\.|[^"\\{\n])*)(["{])/y;
    const items: Expression[] = [];
    for (piece.lastIndex = tokens.next.start + 2; ; piece.lastIndex = tokens.next.start + 1) {
      const [, written = "", end] = piece.exec(tokens.text) ?? [];
      if (!end) throw tokens.error("This string is never closed.");
      const text = written.replace(isRaw ? /\\\{/g : /\\./g, (pair) => (pair === "\\{" ? "{" : pair));
      items.push(string(isRaw ? text : this.unescape(`"${text}"`)));
      tokens.next = tokens.tokenAt(piece.lastIndex);
      if (end !== "{") return { kind: "template", items, at };
      items.push(this.membership());
      if (!tokens.is("}")) throw tokens.unexpected("`}`");
    }
  }

  private collection(kind: "array" | "set", close: string): Expression {
    const { tokens } = this;
    if (tokens.accept(close)) return { kind: kind === "set" ? "object" : kind, items: [] };
    const start = tokens.next;
    const head = [this.expression(0, true)];
    const of = kind === "set" && tokens.accept(":") ? "object" : kind;
    if (of === "object") head.push(this.expression(0, true));
    const rest = (items: Expression[]): Expression => {
      for (this.separator(close); !tokens.accept(close); this.separator(close)) items.push(...this.entry(of));
      return { kind: of, items };
    };
    if (!tokens.accept("|")) return rest(head);
    const bodyStart = tokens.next;
    const comprehension = (): Expression => {
      tokens.next = bodyStart;
      return { kind: "comprehension", of, items: head, body: this.body(close) };
    };
    const union = (): Expression => {
      tokens.next = start;
      return rest(this.entry(of));
    };
    // `[a & b | c]` could be either, and is the union of sets.
    const prefersUnion = of !== "object" && head[0]?.kind === "infix" && start.text !== "(";
    return prefersUnion ? tokens.either(union, comprehension) : tokens.either(comprehension, union);
  }

  private entry(of: string): Expression[] {
    const first = this.expression();
    if (of !== "object") return [first];
    this.tokens.expect(":");
    return [first, this.expression()];
  }
}

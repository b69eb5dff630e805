import { strip } from "./builtins/text.js";
import { placed, type Source, TemplateFault } from "./fault.js";
import { numberValue, stringValue } from "./literals.js";
import type { Value } from "./values.js";

export type Syntax = {
  readonly block_start: string;
  readonly block_end: string;
  readonly variable_start: string;
  readonly variable_end: string;
  readonly comment_start: string;
  readonly comment_end: string;
  readonly trim_blocks: boolean;
  readonly lstrip_blocks: boolean;
  readonly keep_trailing_newline: boolean;
};

export const DEFAULT_SYNTAX: Syntax = {
  block_start: "{%",
  block_end: "%}",
  variable_start: "{{",
  variable_end: "}}",
  comment_start: "{#",
  comment_end: "#}",
  trim_blocks: false,
  lstrip_blocks: false,
  keep_trailing_newline: false,
};

export type Token = {
  readonly type: "text" | "print" | "tag" | "close" | "name" | "symbol" | "string" | "number" | "end";
  readonly text: string;
  readonly at: number;
  readonly value?: Value;
};

const NAME = /[A-Za-z_]\w*/y;
const SYMBOL = /\/\/|\*\*|[=!<>]=|[-+*/%.,:~|=<>()[\]{}]/y;
const STRING = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'/y;
const NUMBER = /0x[\da-f_]*|0[ob][\d_]*|\d[\d_]*(?:\.(?:\d[\d_]*|(?![a-z_])|(?=e[-+\d])))?(?:e_*[-+]?[\d_]*)?/iy;
const SPACE = /\p{White_Space}*/uy;
const LINE_END = /\r?\n?/y;

const literally = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");

class Lexer {
  readonly tokens: Token[] = [];
  private readonly text: string;
  private at = 0;

  constructor(
    private readonly source: Source,
    private readonly syntax: Syntax,
  ) {
    this.text = syntax.keep_trailing_newline ? source.text : source.text.replace(/\n$/, "").replace(/\r$/, "");
    const starts = [syntax.block_start, syntax.variable_start, syntax.comment_start].sort(
      (a, b) => b.length - a.length,
    );
    const opening = new RegExp(`(${starts.map(literally).join("|")})([-+]?)`, "g");
    const raw = new RegExp(String.raw`\s*raw\s*([-+]?)${literally(syntax.block_end)}`, "y");
    for (let found = this.find(opening); found; found = this.find(opening)) {
      const isPrint = found[1] === syntax.variable_start;
      this.takeText(found, found[2], !isPrint);
      if (isPrint) this.readTag("print", syntax.variable_end, found.index);
      else if (found[1] === syntax.comment_start) this.skipComment(found.index);
      else if (this.find(raw)) this.readRaw(raw, found.index);
      else this.readTag("tag", syntax.block_end, found.index);
    }
    this.tokens.push({ type: "text", text: this.text.slice(this.at), at: this.at });
    this.tokens.push({ type: "end", text: "", at: this.text.length });
  }

  private find(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): string | undefined {
    const found = this.find(pattern)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private refuse(message: string, at: number): never {
    throw placed(new TemplateFault(message), this.source, at);
  }

  /** Takes the text up to a delimiter, less the white space that the delimiter removes, and steps over both. */
  private takeText(delimiter: RegExpExecArray, sign: string | undefined, isBlock: boolean): void {
    let text = this.text.slice(this.at, delimiter.index);
    if (sign === "-") text = strip(text, undefined, "end");
    else if (sign === "" && isBlock && this.syntax.lstrip_blocks) {
      let start = delimiter.index;
      while (/(?![\r\n])\p{White_Space}/u.test(this.text[start - 1] ?? "")) start--;
      const isAlone = start === 0 || this.text[start - 1] === "\n";
      if (isAlone) text = text.slice(0, Math.max(0, start - this.at));
    }
    if (text !== "") this.tokens.push({ type: "text", text, at: this.at });
    this.at = delimiter.index + delimiter[0].length;
  }

  private skipSpaceAfter(sign: string | undefined, isBlock: boolean): void {
    if (sign === "-") this.take(SPACE);
    else if (sign !== "+" && isBlock && this.syntax.trim_blocks) this.take(LINE_END);
  }

  private skipComment(start: number): void {
    const end = this.text.indexOf(this.syntax.comment_end, this.at);
    if (end < 0) this.refuse("this comment is never closed", start);
    const sign = end > this.at ? this.text[end - 1] : "";
    this.at = end + this.syntax.comment_end.length;
    this.skipSpaceAfter(sign, true);
  }

  private readRaw(opening: RegExp, start: number): void {
    const sign = this.find(opening)?.[1];
    this.take(opening);
    this.skipSpaceAfter(sign, true);
    const [open, close] = [literally(this.syntax.block_start), literally(this.syntax.block_end)];
    const end = this.find(new RegExp(String.raw`${open}([-+]?)\s*endraw\s*([-+]?)${close}`, "g"));
    if (!end) this.refuse("this `raw` has no `endraw`", start);
    this.takeText(end, end[1], true);
    this.skipSpaceAfter(end[2], true);
  }

  private readTag(type: "print" | "tag", closing: string, start: number): void {
    this.tokens.push({ type, text: "", at: start });
    for (let depth = 0; this.take(SPACE) !== undefined && this.at < this.text.length; ) {
      const first = this.text[this.at];
      const sign = (first === "-" || first === "+") && this.text.startsWith(closing, this.at + 1) ? first : "";
      if (depth <= 0 && this.text.startsWith(closing, this.at + sign.length)) {
        this.tokens.push({ type: "close", text: closing, at: this.at });
        this.at += sign.length + closing.length;
        this.skipSpaceAfter(sign, type === "tag");
        return;
      }
      const token = this.readToken();
      if (!token) break;
      if (token.type === "symbol") depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
      this.tokens.push(token);
    }
    // The parser reports it, unless it finds an earlier mistake such as a missing bracket.
    this.tokens.push({ type: "end", text: this.text[this.at] ?? "", at: this.at < this.text.length ? this.at : start });
    this.at = this.text.length;
  }

  private readToken(): Token | undefined {
    const at = this.at;
    const name = this.take(NAME);
    if (name) return { type: "name", text: name, at };
    const symbol = this.take(SYMBOL);
    if (symbol) return { type: "symbol", text: symbol, at };
    try {
      const string = this.take(STRING);
      if (string) return { type: "string", text: string, at, value: stringValue(string) };
      const number = this.take(NUMBER);
      return number ? { type: "number", text: number, at, value: numberValue(number) } : undefined;
    } catch (error) {
      throw placed(error, this.source, at);
    }
  }
}

export function tokenize(source: Source, syntax: Syntax): readonly Token[] {
  return new Lexer(source, syntax).tokens;
}

import { placed, type Source, TemplateFault } from "./fault.js";
import type { Token } from "./lexer.js";

const MAX_NESTING = 150;

export class TokenStream {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly source: Source,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? { type: "end", text: "", at: this.source.text.length };
  }

  next(): Token {
    const token = this.peek();
    if (token.type !== "end") this.index++;
    return token;
  }

  /** Whether the next token is one of these keywords or symbols. */
  sees(...words: readonly string[]): boolean {
    const { type, text } = this.peek();
    return (type === "name" || type === "symbol") && words.includes(text);
  }

  skip(word: string): boolean {
    return this.sees(word) && Boolean(this.next());
  }

  expect(word: string): void {
    if (!this.skip(word)) this.expected(`\`${word}\``);
  }

  name(): string {
    return this.peek().type === "name" ? this.next().text : this.expected("a name");
  }

  get atClose(): boolean {
    return this.peek().type === "close";
  }

  close(): void {
    if (this.atClose) this.next();
    else this.expected("the end of the tag");
  }

  /** Items separated by commas, up to and including `closing`. */
  list<Item>(closing: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closing)) {
      items.push(item());
      if (!this.sees(closing) && !this.skip(",")) this.expected(`\`,\` or \`${closing}\``);
    }
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    if (++this.depth > MAX_NESTING) this.refuse(`the template nests deeper than the limit of ${MAX_NESTING}`);
    const result = parse();
    this.depth--;
    return result;
  }

  expected(what: string): never {
    const { text } = this.peek();
    if (text === '"' || text === "'") return this.refuse("this string is never closed");
    return this.refuse(`expected ${what}, but ${text === "" ? "the template ends" : `found \`${text}\``}`);
  }

  refuse(message: string, at = this.peek().at, help?: string): never {
    throw placed(new TemplateFault(message, help), this.source, at);
  }
}

import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import {
  type Body,
  type Branch,
  constantPath,
  type Expression,
  infix,
  isSamePath,
  type Module,
  type Rule,
  type Statement,
  statement,
  TRUE,
  WILDCARD,
} from "./ast.js";
import { ExpressionParser } from "./parse-expression.js";
import { Tokens } from "./tokens.js";

class ModuleParser extends ExpressionParser {
  private isV0 = false;
  private importsV1 = false;

  module(): Module {
    const { tokens } = this;
    const at = tokens.locate();
    tokens.expect("package");
    const path = this.path();
    const imports = new Map<string, string[]>();
    const rules: Rule[] = [];
    while (tokens.next.kind !== "end") {
      if (tokens.accept("import")) this.import(imports);
      else if (!tokens.accept(";")) rules.push(...this.rules(path));
    }
    return { package: path, imports, rules, isV0: this.isV0, at };
  }

  private path(): string[] {
    const head = this.tokens.word();
    return constantPath({ kind: "reference", items: [{ kind: "variable", name: head }, ...this.keys()] }) ?? [];
  }

  private keys(): Expression[] {
    const keys: Expression[] = [];
    for (let key = this.key(); key; key = this.key()) keys.push(key);
    return keys;
  }

  private import(imports: Map<string, string[]>): void {
    const { tokens } = this;
    if (!["data", "input", "future", "rego"].includes(tokens.next.text)) throw tokens.unexpected("`data` or `input`");
    const location = tokens.locate();
    const path = this.path();
    const alias = tokens.accept("as") ? tokens.word() : path.at(-1);
    const isV1 = path.join(".") === "rego.v1";
    if (isV1 ? this.importsV1 : !isSamePath(imports.get(alias ?? "") ?? path, path)) {
      throw new SemgateError(`\`${isV1 ? "rego.v1" : alias}\` is imported twice.`, { location });
    }
    this.importsV1 ||= isV1;
    if (alias && (path[0] === "data" || path[0] === "input")) imports.set(alias, path);
  }

  /** Rego v0 lets one head have several bodies: each is a rule of its own. */
  private rules(path: readonly string[]): Rule[] {
    const { tokens } = this;
    const at = tokens.locate();
    const isDefault = tokens.accept("default");
    const name = tokens.word("a rule");
    if (name === "data" || (name === "input" && this.importsV1)) {
      throw new SemgateError(`This rule would hide \`${name}\` itself.`, { location: at, help: "Rename it." });
    }
    const keys = this.keys();
    const parameters = tokens.accept("(") ? this.list(")") : undefined;
    const isSet = tokens.accept("contains");
    const written = isSet ? this.expression() : this.value();
    const hasBody = tokens.is("if") || tokens.is("{");
    if (!written && !hasBody && !parameters && keys.length === 0) throw tokens.unexpected("`:=`, `if` or `contains`");
    // Without `if`, `name[member]` is how Rego v0 adds to a set.
    const member = !written && !parameters && !tokens.is("if") && keys.length === 1 ? keys.pop() : undefined;
    if (member) this.useV0("`contains` before the member of a set", at);
    else if (!written && !hasBody) this.useV0("a value or a body", at);
    const kind = isDefault ? "default" : isSet || member ? "contains" : "value";
    const rules: Rule[] = [];
    do {
      const branches: Branch[] = [{ value: written ?? member ?? TRUE, body: this.ruleBody(), at }];
      while (tokens.is("else")) {
        if (branches.at(-1)?.body.length === 0) throw tokens.error("This `else` follows a branch without a body.");
        const elseAt = tokens.locate(tokens.take());
        branches.push({ value: this.value() ?? TRUE, body: this.ruleBody(), at: elseAt });
      }
      rules.push({ kind, package: path, name, keys, parameters, branches, at });
    } while (tokens.is("{"));
    return rules;
  }

  private useV0(lacking: string, location: Location): void {
    this.isV0 = true;
    if (this.importsV1) throw new SemgateError(`A file that imports \`rego.v1\` needs ${lacking}.`, { location });
  }

  private value(): Expression | undefined {
    return this.tokens.accept(":=") || this.tokens.accept("=") ? this.expression() : undefined;
  }

  private ruleBody(): Body {
    const { tokens } = this;
    if (tokens.is("{")) this.useV0("`if` before a body", tokens.locate());
    if (!tokens.accept("if")) return tokens.accept("{") ? this.body("}") : [];
    return this.blockOrStatement(() => this.statement());
  }

  /** A brace may open a block, or a set or an object that a single statement starts with. */
  private blockOrStatement(single: () => Statement): Body {
    const { tokens } = this;
    if (!tokens.is("{")) return [single()];
    const block = (): Body => {
      tokens.take();
      const isBracketed = tokens.is("(");
      if (tokens.is("}")) throw tokens.error("A body cannot be empty.");
      const body = this.body("}");
      const [first] = (body.length === 1 && body[0]?.items) || [];
      // `{ a | b }` is a comprehension.
      if (first?.kind === "infix" && first.operator === "|" && !isBracketed) throw tokens.unexpected("the next rule");
      const goesOn = tokens.next.gap !== "line" && /^(?:in|[-+*/&|<>=!:[.].*)$/.test(tokens.next.text);
      if (goesOn) throw tokens.unexpected("the next rule");
      return body;
    };
    return tokens.either(block, () => {
      if (tokens.afterNext.text === "}" && tokens.tokenAt(tokens.afterNext.start + 1).gap === "line") {
        throw tokens.error("A body cannot be empty.");
      }
      return [single()];
    });
  }

  protected override body(close: string): Body {
    const { tokens } = this;
    const body: Statement[] = [];
    do {
      body.push(tokens.nested(() => this.statement()));
      const isSeparated = tokens.accept(";") || tokens.next.gap === "line" || tokens.is(close);
      if (!isSeparated || tokens.next.kind === "end") throw tokens.unexpected(`a new line or \`${close}\``);
    } while (!tokens.accept(close));
    return body;
  }

  private statement(): Statement {
    const { tokens } = this;
    const bare = this.bareStatement();
    const replacements: Expression[] = [];
    while (tokens.accept("with")) {
      replacements.push(this.relation());
      tokens.expect("as");
      replacements.push(this.expression());
    }
    return replacements.length > 0 ? { ...bare, replacements } : bare;
  }

  private bareStatement(): Statement {
    const { tokens } = this;
    const at = tokens.locate();
    const keyword = tokens.afterNext.text === "." ? "" : tokens.next.text;
    if (keyword === "not" && tokens.take()) {
      return { kind: "not", items: [], body: this.blockOrStatement(() => this.assignment()), at };
    }
    // In Rego v0, `every` may be a name.
    const isEvery = keyword === "every" && tokens.afterNext.kind === "word" && tokens.afterNext.gap === "space";
    if (keyword !== "some" && !isEvery) return this.assignment();
    tokens.take();
    const names = [this.relation()];
    while (tokens.accept(",")) names.push(this.relation());
    if (!isEvery && !tokens.is("in") && names.every(({ kind }) => kind === "variable")) {
      return { kind: "declare", items: names, at };
    }
    if (names.length > 2) throw tokens.error("At most a key and a value may stand before `in`.");
    tokens.expect("in");
    const items = [...(names.length === 1 ? [WILDCARD] : []), ...names, this.relation()];
    if (!isEvery) return { kind: "iterate", items, at };
    tokens.expect("{");
    return { kind: "every", items, body: this.body("}"), at };
  }

  private assignment(): Statement {
    const { tokens } = this;
    const at = tokens.locate();
    const left = this.membership();
    if (!tokens.is(":=") && !tokens.is("=")) return statement(left, at);
    return statement(infix(left, tokens.take().text, this.membership(), at), at);
  }
}

/** Reads a file of Rego v0 or v1. The two never give one text different meanings, so no version need be chosen. */
export function parseModule(text: string, file: string): Module {
  return new ModuleParser(new Tokens(text.replace(/\r\n?/g, "\n"), file)).module();
}

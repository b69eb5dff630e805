import { didYouMean } from "../../findings/suggest.js";
import { spend } from "./budget.js";
import { fail, placed, type Source } from "./fault.js";
import { type Arguments, type Escaping, kindOf, SafeText, type Value } from "./values.js";

const MAX_DEPTH = 200;

/** A filter, or a test, whose result counts as true or false. */
export type Filter = (input: Value, args: Arguments, rendering: Rendering) => Value;

export type Library = {
  readonly filters: ReadonlyMap<string, Filter>;
  readonly tests: ReadonlyMap<string, Filter>;
  readonly globals: ReadonlyMap<string, Value>;
  /** Whether printing, looping over or computing with an undefined value is a mistake. */
  readonly isStrict: boolean;
};

export function findFilter(library: Library, kind: "filter" | "test", name: string): Filter {
  const known = kind === "filter" ? library.filters : library.tests;
  return known.get(name) ?? fail(`there is no ${kind} \`${name}\``, didYouMean(name, known.keys()));
}

export type Evaluate = (scope: Scope) => Value;
export type Execute = (scope: Scope) => "break" | "continue" | undefined;
export type Block = { readonly execute: Execute; readonly required: boolean };
export type Template = { readonly source: Source; readonly execute: Execute; readonly blocks: Map<string, Block> };

/** What the compiler of one template needs, and the blocks that it finds. */
export type Unit = { readonly source: Source; readonly library: Library; readonly blocks: Map<string, Block> };

/** Gives the faults of `run` the place `at`. */
export function placing<Input, Result>(
  { source }: Unit,
  at: number,
  run: (scope: Scope, input: Input) => Result,
): (scope: Scope, input?: Input) => Result {
  return (scope, input) => {
    try {
      return run(scope, input as Input);
    } catch (error) {
      throw placed(error, source, at);
    }
  };
}

/** A template and those that it extends: each block's versions, the most derived first. */
export type Inheritance = {
  readonly blocks: Map<string, Block[]>;
  parent?: Template;
  /** How much had been written when `extends` ran. What the child writes after that is dropped. */
  kept?: string;
};

/** The state of one render. */
export class Rendering {
  output = "";
  escaping: Escaping;
  inheritance: Inheritance = { blocks: new Map() };
  /** While `from ... import` runs a template, whose text is dropped and whose blocks do not run. */
  isDiscarding = false;
  private depth = 0;

  constructor(
    readonly library: Library,
    readonly load: (name: string) => Template | undefined,
    readonly initialEscaping: Escaping,
  ) {
    this.escaping = initialEscaping;
  }

  /** Runs a macro, an import or the like, and gives what it wrote. */
  capture(write: () => unknown): string {
    if (++this.depth > MAX_DEPTH) fail(`macros and includes nest deeper than the limit of ${MAX_DEPTH}`);
    spend();
    const outer = this.output;
    this.output = "";
    write();
    const inner = this.output;
    this.output = outer;
    this.depth--;
    return inner;
  }

  /** Captured output has been escaped already. */
  captureValue(write: () => unknown): Value {
    const text = this.capture(write);
    return this.escaping === "none" ? text : new SafeText(text);
  }
}

export class Scope {
  /** What the macros defined here see: the names that they read, and whatever is set here after the first of them. */
  private closure: Scope | undefined;
  /** The outermost scope, which holds what the template was given and never changes. */
  private readonly context: Scope;

  constructor(
    readonly rendering: Rendering,
    private readonly parent?: Scope,
    readonly variables: Map<string, Value> = new Map(),
  ) {
    this.context = parent?.context ?? this;
  }

  child(): Scope {
    return new Scope(this.rendering, this);
  }

  /** For an included template: it shares the variables, but its macros and the includer's keep their own. */
  alias(): Scope {
    return new Scope(this.rendering, this.parent, this.variables);
  }

  get(name: string): Value {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      const value = scope.variables.get(name);
      if (value !== undefined || scope.variables.has(name)) return value;
    }
    return this.rendering.library.globals.get(name);
  }

  set(name: string, value: Value): undefined {
    this.variables.set(name, value);
    this.closure?.variables.set(name, value);
  }

  /** Of the variables that hold data. */
  get names(): string[] {
    const all = new Set([...this.variables.keys(), ...(this.parent?.names ?? [])]);
    return [...all].filter((name) => !["undefined", "function"].includes(kindOf(this.get(name))));
  }

  /** The scope in which a macro that reads these names runs. */
  enclose(names: ReadonlySet<string>): Scope {
    if (names.size === 0) return this.closure ?? this.context;
    this.closure ??= this.context.child();
    const { variables } = this.closure;
    for (const name of names) if (!variables.has(name)) variables.set(name, this.get(name));
    return this.closure;
  }
}

import { startBudget, TEMPLATE_LIMITS, type TemplateLimits } from "./budget.js";
import { debugFunction, FUNCTIONS } from "./builtins/functions.js";
import { LIST_FILTERS } from "./builtins/list-filters.js";
import { SORT_FILTERS } from "./builtins/sort-filters.js";
import { TESTS } from "./builtins/tests.js";
import { TEXT_FILTERS } from "./builtins/text-filters.js";
import { VALUE_FILTERS } from "./builtins/value-filters.js";
import { compileBody } from "./compile-statement.js";
import { renderTemplate } from "./composition.js";
import { placed, type Source } from "./fault.js";
import { DEFAULT_SYNTAX, type Syntax } from "./lexer.js";
import { parseTemplate } from "./parse-template.js";
import { type Filter, type Library, Rendering, Scope, type Template } from "./scope.js";
import type { Escaping, Value } from "./values.js";

export type EnvironmentOptions = {
  readonly syntax?: Partial<Syntax>;
  readonly filters?: Readonly<Record<string, Filter>>;
  readonly tests?: Readonly<Record<string, Filter>>;
  readonly globals?: Readonly<Record<string, Value>>;
  readonly read?: (name: string) => Source | undefined;
  readonly limits?: TemplateLimits;
  /** Refuse to print, loop over or compute with an undefined value. */
  readonly strict?: boolean;
};

export type Variables = readonly (readonly [string, Value])[];

/** Compiles and renders Jinja as MiniJinja, Weaver's engine, does. Mistakes are thrown as a TemplateFault. */
export class Environment {
  private readonly library: Library;
  private readonly templates = new Map<string, Template | undefined>();
  private isRendering = false;

  constructor(private readonly options: EnvironmentOptions = {}) {
    const builtIn = { ...TEXT_FILTERS, ...LIST_FILTERS, ...SORT_FILTERS, ...VALUE_FILTERS };
    this.library = {
      filters: new Map(Object.entries({ ...builtIn, ...options.filters })),
      tests: new Map(Object.entries({ ...TESTS, ...options.tests })),
      globals: new Map(Object.entries({ ...FUNCTIONS, ...options.globals })),
      isStrict: options.strict ?? false,
    };
  }

  compile(source: Source, syntax = this.options.syntax): Template {
    const unit = { source, library: this.library, blocks: new Map() };
    try {
      const execute = compileBody(parseTemplate(source, { ...DEFAULT_SYNTAX, ...syntax }), unit);
      return { source, execute, blocks: unit.blocks };
    } catch (error) {
      throw placed(error, source, 0);
    }
  }

  readonly load = (name: string): Template | undefined => {
    if (!this.templates.has(name)) {
      const source = this.options.read?.(name);
      this.templates.set(name, source && this.compile(source));
    }
    return this.templates.get(name);
  };

  render(template: Template, variables: Variables, escaping: Escaping = "none"): string {
    // A filter may render a template of its own, which must not renew the budget.
    const isNested = this.isRendering;
    if (!isNested) startBudget(this.options.limits ?? TEMPLATE_LIMITS);
    this.isRendering = true;
    try {
      const given = new Map(variables);
      if (!given.has("debug")) given.set("debug", debugFunction(given));
      const context = new Scope(new Rendering(this.library, this.load, escaping), undefined, given);
      return renderTemplate(template, context.child());
    } finally {
      this.isRendering = isNested;
    }
  }
}

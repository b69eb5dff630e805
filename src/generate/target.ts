import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../files/cache.js";
import { readText } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { commentFilter } from "./comment/filter.js";
import { ANSI_FILTERS } from "./filters/ansi.js";
import { CASE_FILTERS } from "./filters/case.js";
import { CONVENTION_FILTERS, CONVENTION_TESTS } from "./filters/conventions.js";
import { ESCAPING_FILTERS } from "./filters/escaping.js";
import { GENERAL_FUNCTIONS, generalFilters } from "./filters/general.js";
import { PROMETHEUS_FILTERS } from "./filters/prometheus.js";
import type { TemplateLimits } from "./jinja/budget.js";
import { Environment, type Variables } from "./jinja/environment.js";
import { type Source, TemplateFault } from "./jinja/fault.js";
import { DEFAULT_SYNTAX } from "./jinja/lexer.js";
import type { Template } from "./jinja/scope.js";
import type { Escaping } from "./jinja/values.js";
import { withLazyModules } from "./lazy-module.js";
import { RegistryViews } from "./registry-views.js";
import type { TargetConfig } from "./target-config.js";
import { filesUnder, isInside } from "./tree.js";

export type TargetFolder = {
  readonly path: string;
  /** How to name one of its files to the user. */
  label(file: string): string;
};

/** A folder of templates with its configuration, ready to render. */
export class Target {
  readonly views = new RegistryViews();
  private readonly environment: Environment;
  private readonly inline = new Map<string, Template>();
  private readonly sources = new Map<string, Source | undefined>();
  private listing: readonly string[] | undefined;

  constructor(
    readonly folder: TargetFolder,
    readonly config: TargetConfig,
    limits?: TemplateLimits,
  ) {
    const syntax = { ...DEFAULT_SYNTAX, ...config.template_syntax, ...config.whitespace_control };
    if (new Set([syntax.block_start, syntax.variable_start, syntax.comment_start]).size < 3) {
      throw new SemgateError("Under `template_syntax`, blocks, variables and comments must start differently.");
    }
    const renderCode = (text: string, code: string) =>
      this.environment.render(this.compileInline({ label: "comment_formats", text }, {}), [["code", code]]);
    this.environment = new Environment({
      syntax,
      limits,
      strict: config.strict,
      read: (name) => this.read(name),
      filters: {
        ...{ ...CASE_FILTERS, ...CONVENTION_FILTERS, ...PROMETHEUS_FILTERS, ...ANSI_FILTERS, ...ESCAPING_FILTERS },
        ...generalFilters(config),
        comment: commentFilter(config, renderCode),
      },
      tests: CONVENTION_TESTS,
      globals: { ...GENERAL_FUNCTIONS, lookup_entity: this.views.lookupEntity },
    });
  }

  get files(): readonly string[] {
    this.listing ??= filesUnder(this.folder.path);
    return this.listing;
  }

  /** Stands for the template's text; empty if there is no such template. */
  digestOf(name: string): string {
    const source = this.read(name);
    return source ? sha256(source.text) : "";
  }

  /** Of every template that was asked for so far. */
  get digests(): [name: string, digest: string][] {
    return Array.from(this.sources.keys(), (name) => [name, this.digestOf(name)]);
  }

  /** A template can load only files of its own target. */
  private read(name: string): Source | undefined {
    if (this.sources.has(name)) return this.sources.get(name);
    const file = path.resolve(this.folder.path, name);
    const isOwn = fs.existsSync(file) && fs.statSync(file).isFile() && isInside(this.folder.path, file);
    const label = this.folder.label(name);
    const source = isOwn ? { label, text: readText(file, label) } : undefined;
    this.sources.set(name, source);
    return source;
  }

  private compileInline(source: Source, syntax?: object): Template {
    const key = `${source.label}\0${source.text}`;
    const template = this.inline.get(key) ?? this.environment.compile(source, syntax);
    this.inline.set(key, template);
    return template;
  }

  /** Renders the named file, or text from weaver.yaml. `purpose` says in an error what was being rendered. */
  async render(what: string | Source, variables: Variables, purpose: string, escaping?: Escaping): Promise<string> {
    try {
      const template = typeof what === "string" ? this.environment.load(what) : this.compileInline(what);
      if (template) return await withLazyModules(() => this.environment.render(template, variables, escaping));
      throw new SemgateError(`There is no template ${this.folder.label(String(what))}.`, {
        help: didYouMean(String(what), this.files),
      });
    } catch (error) {
      if (!(error instanceof TemplateFault)) throw error;
      throw new SemgateError(`Cannot render ${purpose}: ${error.message}.`, {
        location: error.location,
        help: error.help,
      });
    }
  }
}

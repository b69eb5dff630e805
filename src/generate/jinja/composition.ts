// The tags that bring templates together: include, import, from, extends and block.
import { compileExpression } from "./compile-expression.js";
import { toText } from "./display.js";
import { fail, placed, TemplateFault } from "./fault.js";
import type { Block, Execute, Inheritance, Scope, Template, Unit } from "./scope.js";
import type { Body, Composition } from "./syntax-tree.js";
import { Callable, Dict, isList, kindOf, textOf, type Value } from "./values.js";

/** What `import` gives: a template's variables and macros. It prints as what the template wrote. */
class Module extends Dict {
  constructor(
    variables: Map<string, Value>,
    private readonly written: string,
  ) {
    super(variables);
  }

  override describe(): string {
    return this.written;
  }
}

function blockRenderer(scope: Scope, name: string, level: number): Callable {
  const { rendering } = scope;
  const versions: readonly Block[] = rendering.inheritance.blocks.get(name) ?? [];
  return new Callable(`<block ${name}>`, (args) => {
    if (args.positional.length > 0 || args.named) fail("a block takes no arguments");
    const block = versions[level] ?? fail(`block \`${name}\` has no parent block`);
    if (block.required && versions.length === 1) fail(`block \`${name}\` is required, and no template fills it`);
    const inner = scope.child();
    inner.variables.set("super", blockRenderer(inner, name, level + 1));
    return rendering.captureValue(() => block.execute(inner));
  });
}

function inherit(template: Template, scope: Scope): void {
  const { blocks } = scope.rendering.inheritance;
  if (template.blocks.size === 0) return;
  for (const [name, block] of template.blocks) blocks.set(name, [...(blocks.get(name) ?? []), block]);
  scope.variables.set(
    "self",
    new Dict(new Map([...blocks.keys()].map((name) => [name, blockRenderer(scope, name, 0)]))),
  );
}

/** Renders a template, and then each that it extends, in `scope`. */
export function renderTemplate(template: Template, scope: Scope): string {
  const { rendering } = scope;
  const outer = { inheritance: rendering.inheritance, escaping: rendering.escaping };
  const inheritance: Inheritance = { blocks: new Map() };
  rendering.inheritance = inheritance;
  rendering.escaping = rendering.initialEscaping;
  const text = rendering.capture(() => {
    const seen = new Set<Template>();
    inherit(template, scope);
    for (let current: Template | undefined = template; current; current = inheritance.parent) {
      if (seen.has(current)) throw placed(new TemplateFault("this template extends itself"), current.source, 0);
      seen.add(current);
      inheritance.parent = inheritance.kept = undefined;
      current.execute(scope);
      rendering.output = inheritance.kept ?? rendering.output;
    }
  });
  rendering.inheritance = outer.inheritance;
  rendering.escaping = outer.escaping;
  return text;
}

/** The first of the named templates that exists. */
function findTemplate(names: Value, { rendering }: Scope): Template | undefined {
  for (const name of isList(names) ? names : [names]) {
    const template = rendering.load(textOf(name) ?? fail(`a template's name must be a string, not ${kindOf(name)}`));
    if (template) return template;
  }
  return undefined;
}

export function compileComposition(
  node: Composition,
  unit: Unit,
  compileBody: (body: Body, unit: Unit) => Execute,
): Execute {
  if (node.type === "block") {
    const { name, required } = node;
    if (unit.blocks.has(name))
      throw placed(new TemplateFault(`block \`${name}\` is defined twice`), unit.source, node.at);
    unit.blocks.set(name, { required, execute: compileBody(node.body, unit) });
    return (scope): undefined => {
      if (scope.rendering.inheritance.parent || scope.rendering.isDiscarding) return;
      const text = toText(blockRenderer(scope, name, 0).call({ positional: [] }));
      scope.rendering.output += text;
    };
  }
  const evaluateName = compileExpression(node.template, unit);
  return (scope): undefined => {
    const { rendering } = scope;
    const names = evaluateName(scope);
    const template = findTemplate(node.type === "extends" ? [names] : names, scope);
    const isOptional = node.type === "include" && (node.optional || (isList(names) && names.length === 0));
    if (!template && isOptional) return;
    if (!template) fail(`there is no template \`${toText(names)}\``, "Names are relative to the target's folder.");
    if (node.type === "extends") {
      if (rendering.inheritance.parent) fail("a template can extend only one other");
      Object.assign(rendering.inheritance, { parent: template, kept: rendering.output });
      inherit(template, scope);
      return;
    }
    const inner = node.type === "include" ? scope.alias() : scope.child();
    const { isDiscarding } = rendering;
    if (node.type !== "include") rendering.isDiscarding = node.type === "from";
    const written = renderTemplate(template, inner);
    rendering.isDiscarding = isDiscarding;
    if (node.type === "include") rendering.output += written;
    else if (node.type === "import") scope.set(node.name, new Module(inner.variables, written));
    else for (const [name, alias] of node.names) scope.set(alias, inner.get(name));
  };
}

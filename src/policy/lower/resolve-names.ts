import { SemgateError } from "../../findings/semgate-error.js";
import {
  type Body,
  constantPath,
  type Expression,
  isSamePath,
  type Module,
  pathReference,
  type Rule,
  reference,
  type Statement,
  variable,
} from "../rego/ast.js";
import { assignedBy, patternVariables } from "../rego/walk.js";
import { BUILTIN_NAMES } from "./builtin-names.js";

type Scope = {
  readonly locals: Map<string, string>;
  /** The names that its statements have used so far for something other than a declared variable. */
  readonly used: Set<string>;
  readonly outer?: Scope;
};

const isRoot = (name: string): boolean => name === "data" || name === "input";
const innerScope = (outer?: Scope): Scope => ({ locals: new Map(), used: new Set(), outer });
const lookUp = (name: string, scope?: Scope): string | undefined =>
  scope && (scope.locals.get(name) ?? lookUp(name, scope.outer));

function resolveModule(module: Module, neighbours: readonly Rule[]): Rule[] {
  const ruleNames = new Set(neighbours.map(({ name }) => name));
  const functionNames = new Set(neighbours.flatMap(({ name, parameters }) => (parameters ? [name] : [])));
  let declarations = 0;

  function globalPath(name: string): readonly string[] | undefined {
    if (ruleNames.has(name)) return ["data", ...module.package, name];
    return module.imports.get(name) ?? (isRoot(name) ? [name] : undefined);
  }

  function declare(names: readonly string[], scope: Scope): void {
    for (const name of new Set(names)) scope.locals.set(name, `${name}__${++declarations}`);
  }

  function expression(node: Expression, scope: Scope): Expression {
    if (node.kind === "variable") {
      if (node.name === "_") return node;
      const local = lookUp(node.name, scope);
      if (!local) scope.used.add(node.name);
      return local ? variable(local) : pathReference(globalPath(node.name) ?? [`${node.name}__0`]);
    }
    if (!("items" in node)) return node;
    if (node.kind === "comprehension") {
      const inner = innerScope(scope);
      const resolved = body(node.body, inner);
      return { ...node, body: resolved, items: node.items.map((item) => expression(item, inner)) };
    }
    const items = node.items.map((item) => expression(item, scope));
    if (node.kind === "reference" && items[0]) return reference(items[0], items.slice(1));
    if (node.kind !== "call") return { ...node, items };
    const [root = "", ...rest] = node.callee;
    // Only a function hides a built-in: `sum := sum(values)` is fine.
    const isBuiltin = BUILTIN_NAMES.has(node.callee.join(".")) && !functionNames.has(root) && !module.imports.has(root);
    return { ...node, items, callee: isBuiltin ? node.callee : [...(globalPath(root) ?? [root]), ...rest] };
  }

  /** Either side of `with` may name a built-in. */
  function replacement(node: Expression, scope: Scope): Expression {
    const path = constantPath(node) ?? [];
    const isShadowed = lookUp(path[0] ?? "", scope) ?? globalPath(path[0] ?? "");
    return BUILTIN_NAMES.has(path.join(".")) && !isShadowed ? node : expression(node, scope);
  }

  function refuseTakenName(name: string, scope: Scope, { kind, at }: Statement): void {
    const isParameter = kind !== "declare" && !scope.outer?.outer && scope.outer?.locals.has(name);
    const help = "Give it another name, or compare with `==`.";
    const refuse = (problem: string): never => {
      throw new SemgateError(`The variable \`${name}\` ${problem}.`, { location: at, help });
    };
    if (scope.locals.has(name) || isParameter) refuse("is declared twice");
    if (isRoot(name) && !module.isV0) refuse(`would hide \`${name}\` itself`);
    if (scope.used.has(name) && !isRoot(name)) refuse("is declared after its name was used");
  }

  function statement(node: Statement, scope: Scope): Statement[] {
    const replacements = node.replacements?.map((item) => replacement(item, scope));
    const own = node.body ? innerScope(scope) : scope;
    const names = node.kind === "declare" ? node.items.flatMap(patternVariables) : assignedBy(node);
    for (const name of names) refuseTakenName(name, own, node);
    const [first] = node.items;
    const assignment = names.length > 0 && first?.kind === "infix" ? first : undefined;
    const parts = assignment?.items ?? node.items;
    // The last part, a value or a collection, cannot see the variables that it fills.
    const source = parts.slice(-1).map((item) => expression(item, scope));
    declare(names, own);
    // With unique names, a bare declaration says nothing more, and OPA refuses one that is unused.
    if (node.kind === "declare") return [];
    const items = [...parts.slice(0, -1).map((item) => expression(item, own)), ...source];
    const inside = node.body && body(node.body, own);
    if (node.kind === "not") for (const name of own.used) scope.used.add(name);
    return [{ ...node, items: assignment ? [{ ...assignment, items }] : items, body: inside, replacements }];
  }

  function body(statements: Body, scope: Scope): Body {
    return statements.flatMap((item) => statement(item, scope));
  }

  return module.rules.map((rule) => {
    const outer = innerScope();
    declare(rule.parameters?.flatMap(patternVariables) ?? [], outer);
    let keys: Expression[] | undefined;
    const branches = rule.branches.map((branch) => {
      const scope = innerScope(outer);
      const resolved = body(branch.body, scope);
      keys ??= rule.keys.map((key) => expression(key, scope));
      return { ...branch, body: resolved, value: expression(branch.value, scope) };
    });
    return { ...rule, keys: keys ?? [], parameters: rule.parameters?.map((item) => expression(item, outer)), branches };
  });
}

/** Every rule of the modules, with imports and rule names as whole paths, and a unique name for each local. */
export function resolveNames(modules: readonly Module[]): Rule[] {
  const rules = modules.flatMap((module) => module.rules);
  const neighboursOf = (module: Module): Rule[] => rules.filter((rule) => isSamePath(rule.package, module.package));
  return modules.flatMap((module) => resolveModule(module, neighboursOf(module)));
}

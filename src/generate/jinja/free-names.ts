// Which names a macro takes from where it is defined. It sees no others there, so Weaver's omissions are kept: what is
// only sliced, only read to set the same name, or only read by `include`, `import`, `autoescape` or a block's filter.
import type { Body, Expression, MacroDefinition, Statement, Target } from "./syntax-tree.js";

function operandsOf(node: Expression): readonly (Expression | undefined)[] {
  switch (node.type) {
    case "constant":
    case "variable":
      return [];
    case "list":
      return node.items;
    case "map":
      return node.entries.flat();
    case "item":
      return [node.subject, node.key];
    case "slice":
      return node.bounds;
    case "and":
    case "or":
    case "operator":
      return [node.left, node.right];
    case "compare":
      return [node.left, ...node.chain.map(({ right }) => right)];
    case "choice":
      return [node.condition, node.chosen, node.otherwise];
    case "filter":
    case "test":
    case "call":
      return [node.type === "call" ? node.callee : node.subject, ...node.args.map(({ value }) => value)];
    default:
      return [node.subject];
  }
}

function namesIn(target: Target | undefined): readonly string[] {
  if (target && "parts" in target) return target.parts.flatMap(namesIn);
  return target?.path.length === 1 ? target.path : [];
}

export function freeNames(macro: MacroDefinition): Set<string> {
  const free = new Set<string>();

  function read(node: Expression | undefined, bound: ReadonlySet<string>): void {
    if (node?.type === "variable" && !bound.has(node.name)) free.add(node.name);
    for (const operand of node ? operandsOf(node) : []) read(operand, bound);
  }

  function walk(body: Body, outer: Iterable<string>): void {
    const bound = new Set(outer);
    for (const statement of body) visit(statement, bound);
  }

  function enter({ parameters, body }: MacroDefinition, outer: Iterable<string>): void {
    const bound = new Set([...outer, ...parameters.map(({ name }) => name)]);
    for (const { fallback } of parameters) read(fallback, bound);
    walk(body, bound);
  }

  function visit(node: Statement, bound: Set<string>): void {
    if (node.type === "for") {
      const inside = new Set([...bound, "loop"]);
      read(node.items, inside);
      for (const name of namesIn(node.target)) inside.add(name);
      read(node.condition, inside);
      walk(node.body, inside);
      walk(node.otherwise, bound);
      return;
    }
    if ("target" in node) for (const name of namesIn(node.target)) bound.add(name);
    if (node.type === "import") bound.add(node.name);
    if (node.type === "from") for (const [, alias] of node.names) bound.add(alias);
    if (node.type === "macro") enter(node.macro, [...bound.add(node.macro.name), "caller"]);
    if (node.type === "call-block") {
      read(node.call, bound);
      enter(node.caller, [...bound, "caller"]);
    }
    if ("value" in node) read(node.value, bound);
    if ("condition" in node) read(node.condition, bound);
    if ("body" in node) walk(node.body, bound);
    if ("otherwise" in node) walk(node.otherwise, bound);
  }

  enter(macro, []);
  return free;
}

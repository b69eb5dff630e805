import { allowText, MAX_TEXT_LENGTH, spend } from "./budget.js";
import { equals, itemsOf } from "./compare.js";
import { compileCall, compileFilter } from "./compile-call.js";
import { compileExpression, compileUse } from "./compile-expression.js";
import { compileComposition } from "./composition.js";
import { escaped, inspect } from "./display.js";
import { fail, placed } from "./fault.js";
import { Loop } from "./loop.js";
import { compileMacro } from "./macro.js";
import type { Execute, Rendering, Scope, Unit } from "./scope.js";
import type { Body, ForLoop, Statement, Target } from "./syntax-tree.js";
import {
  type Escaping,
  getItem,
  isList,
  isMap,
  isTrue,
  kindOf,
  knowsLength,
  Namespace,
  textOf,
  type Value,
} from "./values.js";

function write(rendering: Rendering, text: string): undefined {
  rendering.output += text;
  if (rendering.output.length > MAX_TEXT_LENGTH) allowText(rendering.output.length);
}

const print = ({ rendering }: Scope, value: Value) => write(rendering, escaped(value, rendering.escaping));

function assign(scope: Scope, target: Target, value: Value): undefined {
  if ("parts" in target) {
    const items = isList(value) || isMap(value) ? itemsOf(value) : fail(`cannot unpack ${kindOf(value)}`);
    if (items.length !== target.parts.length) fail(`cannot unpack ${items.length} values into ${target.parts.length}`);
    for (const [index, part] of target.parts.entries()) assign(scope, part, items[index]);
  } else if (target.path.length === 1) {
    scope.set(target.path[0] ?? "", value);
  } else {
    const owner = target.path.slice(1, -1).reduce<Value>(getItem, scope.get(target.path[0] ?? ""));
    if (!(owner instanceof Namespace)) fail(`only a \`namespace()\` can be changed, not ${kindOf(owner)}`);
    owner.entries.set(target.path.at(-1), value);
  }
}

function compileFor(node: ForLoop, unit: Unit): Execute {
  const source = compileUse(node.items, unit);
  const condition = node.condition && compileExpression(node.condition, unit);
  const [body, otherwise] = [compileBody(node.body, unit), compileBody(node.otherwise, unit)];
  /** Whether it went past its first item: Weaver also runs `else` after a `break` in the first turn. */
  const run = (outer: Scope, value: Value): boolean => {
    const items = itemsOf(value);
    // One scope serves every turn, so what a turn sets is still there in the next.
    const scope = outer.child();
    const around = outer.get("loop");
    const again = (inner: Value) => scope.rendering.captureValue(() => run(scope, inner));
    const length = knowsLength(value) ? items.length : undefined;
    const loop = new Loop(items, length, around instanceof Loop ? around.innerDepth : 0, node.recursive && again);
    scope.set("loop", loop);
    spend(items.length);
    for (; loop.index < items.length; loop.index++) {
      assign(scope, node.target, items[loop.index]);
      if (body(scope) === "break") break;
    }
    return loop.index > 0;
  };
  const chosen = (scope: Scope, value: Value) =>
    itemsOf(value).filter((item) => assign(scope, node.target, item) ?? isTrue(condition?.(scope)));
  return (scope) => {
    const value = source(scope);
    return run(scope, condition ? chosen(scope.child(), value) : value) ? undefined : otherwise(scope);
  };
}

/** For the body of a tag that has to reach its end. Weaver loses text or crashes when a loop leaves one early. */
function compileWhole(body: Body, unit: Unit): (scope: Scope) => undefined {
  const execute = compileBody(body, unit);
  return (scope) => {
    const jump = execute(scope);
    if (jump) fail(`\`${jump}\` cannot leave this tag`, `Move the \`${jump}\` after the tag's end.`);
  };
}

function escapingFor(mode: Value, initial: Escaping): Escaping {
  const name = textOf(mode);
  if (name === undefined) return !equals(mode, true) ? "none" : initial === "none" ? "html" : initial;
  if (name === "html" || name === "json" || name === "none") return name;
  return fail(`\`autoescape\` takes true, false, "html", "json" or "none", not ${inspect(mode)}`);
}

function compileStatement(node: Statement, unit: Unit): Execute {
  switch (node.type) {
    case "text":
      return (scope) => write(scope.rendering, node.text);
    case "print": {
      const value = compileUse(node.value, unit);
      return (scope) => print(scope, value(scope));
    }
    case "do": {
      const value = compileExpression(node.value, unit);
      return (scope) => void value(scope);
    }
    case "if": {
      const condition = compileExpression(node.condition, unit);
      const [body, otherwise] = [compileBody(node.body, unit), compileBody(node.otherwise, unit)];
      return (scope) => (isTrue(condition(scope)) ? body(scope) : otherwise(scope));
    }
    case "for":
      return compileFor(node, unit);
    case "break":
    case "continue":
      return () => node.type;
    case "set": {
      const value = compileExpression(node.value, unit);
      return (scope) => assign(scope, node.target, value(scope));
    }
    case "capture": {
      const body = compileWhole(node.body, unit);
      const filters = node.filters.map((call) => compileFilter(call, unit, compileUse));
      return (scope) => {
        let value = scope.rendering.captureValue(() => body(scope));
        for (const filter of filters) value = filter(scope, value);
        return node.target ? assign(scope, node.target, value) : print(scope, value);
      };
    }
    case "with": {
      const body = compileWhole(node.body, unit);
      return (scope) => body(scope.child());
    }
    case "autoescape": {
      const [mode, body] = [compileExpression(node.mode, unit), compileWhole(node.body, unit)];
      return (scope): undefined => {
        const outer = scope.rendering.escaping;
        scope.rendering.escaping = escapingFor(mode(scope), scope.rendering.initialEscaping);
        body(scope);
        scope.rendering.escaping = outer;
      };
    }
    case "macro": {
      const macro = compileMacro(node.macro, compileBody(node.macro.body, unit), unit);
      return (scope) => scope.set(node.macro.name, macro(scope));
    }
    case "call-block": {
      const call = compileCall(node.call, unit, compileExpression);
      const caller = compileMacro(node.caller, compileBody(node.caller.body, unit), unit);
      return (scope) => print(scope, call(scope, caller(scope)));
    }
    default:
      return compileComposition(node, unit, compileBody);
  }
}

export function compileBody(body: Body, unit: Unit): Execute {
  const steps = body.map((statement) => compileStatement(statement, unit));
  return (scope) => {
    let index = 0;
    try {
      for (; index < steps.length; index++) {
        const jump = steps[index]?.(scope);
        if (jump) return jump;
      }
      return undefined;
    } catch (error) {
      throw placed(error, unit.source, body[index]?.at ?? 0);
    }
  };
}

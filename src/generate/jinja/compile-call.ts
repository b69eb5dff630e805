// Calls of filters, tests, functions, macros and methods.
import { allowList, allowText } from "./budget.js";
import { callMethod } from "./builtins/methods.js";
import { entriesOf, itemsOf } from "./compare.js";
import { toText } from "./display.js";
import { fail, TemplateFault } from "./fault.js";
import { Loop } from "./loop.js";
import { type Evaluate, type Filter, findFilter, placing, type Scope, type Unit } from "./scope.js";
import type { Argument, Call, Expression, FilterCall } from "./syntax-tree.js";
import { nameOf, noMember } from "./undefined-use.js";
import { type Arguments, Callable, isList, isMap, isTrue, kindOf, memberOf, type Value } from "./values.js";

type Compile = (node: Expression, unit: Unit) => Evaluate;

const NO_ARGUMENTS: Arguments = { positional: [] };

function compileArguments(args: readonly Argument[], unit: Unit, compile: Compile) {
  if (args.length === 0) return (): Arguments => NO_ARGUMENTS;
  const compiled = args.map(({ name, spread, value }) => ({ name, spread, value: compile(value, unit) }));
  if (args.every(({ name, spread }) => !name && !spread)) {
    return (scope: Scope): Arguments => ({ positional: compiled.map(({ value }) => value(scope)) });
  }
  return (scope: Scope): Arguments => {
    let positional: Value[] = [];
    const named = new Map<string, Value>();
    for (const argument of compiled) {
      const value = argument.value(scope);
      if (argument.name) named.set(argument.name, value);
      else if (!argument.spread) positional.push(value);
      else if (argument.spread === "*") positional = positional.concat(itemsOf(value));
      else if (!isMap(value)) fail(`\`**\` takes a map, not ${kindOf(value)}`);
      else for (const [key, item] of entriesOf(value)) named.set(toText(key), item);
    }
    return { positional, named };
  };
}

export function compileFilter(
  { at, name, args }: FilterCall,
  unit: Unit,
  compile: Compile,
  kind: "filter" | "test" = "filter",
) {
  const evaluateArguments = compileArguments(args, unit, compile);
  // Found on first use: an unknown filter in a branch that never runs is no mistake.
  let filter: Filter | undefined;
  return placing(unit, at, (scope, input: Value): Value => {
    filter ??= findFilter(unit.library, kind, name);
    const given = evaluateArguments(scope);
    try {
      const result = filter(input, given, scope.rendering);
      if (kind === "test") return isTrue(result);
      if (typeof result === "string") allowText(result.length);
      else if (isList(result)) allowList(result.length);
      return result;
    } catch (error) {
      if (error instanceof TemplateFault && !error.location) error.message = `${kind} \`${name}\`: ${error.message}`;
      throw error;
    }
  });
}

export function compileCall(
  { at, callee, args }: Call,
  unit: Unit,
  compile: Compile,
): (scope: Scope, caller?: Value) => Value {
  const evaluateArguments = compileArguments(args, unit, compile);
  const subject = compile(callee.type === "member" ? callee.subject : callee, unit);
  return placing(unit, at, (scope, caller: Value) => {
    const value = subject(scope);
    let given = evaluateArguments(scope);
    if (caller) given = { ...given, named: new Map(given.named).set("caller", caller) };
    const target = callee.type === "member" ? memberOf(value, callee.name) : value;
    if (target instanceof Callable) return target.call(given);
    if (callee.type === "member") {
      if (target !== undefined && isMap(value)) {
        const help = `The map has a key \`${callee.name}\`, which hides any method of that name.`;
        fail(`\`${nameOf(callee)}\` is ${kindOf(target)}, which cannot be called`, help);
      }
      return value === undefined ? noMember(callee) : callMethod(value, callee.name, given, scope.rendering);
    }
    if (target instanceof Loop) return target.recurse(given);
    return fail(`\`${nameOf(callee)}\` is ${kindOf(target)}, which cannot be called`);
  });
}

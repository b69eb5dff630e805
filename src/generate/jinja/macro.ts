import { didYouMean } from "../../findings/suggest.js";
import { compileExpression } from "./compile-expression.js";
import { fail } from "./fault.js";
import { freeNames } from "./free-names.js";
import type { Evaluate, Execute, Unit } from "./scope.js";
import type { MacroDefinition } from "./syntax-tree.js";
import { type Arguments, Callable } from "./values.js";

type Signature = { readonly name: string; readonly arguments: readonly string[]; readonly caller: boolean };

function checkArguments({ name, arguments: names, caller }: Signature, { positional, named }: Arguments): void {
  if (positional.length > names.length) fail(`\`${name}\` takes ${names.length} arguments, not ${positional.length}`);
  for (const key of named?.keys() ?? []) {
    const index = names.indexOf(key);
    if (index >= 0 && index < positional.length) fail(`\`${name}\` is given \`${key}\` twice`);
    if (index < 0 && key !== "caller") fail(`\`${name}\` has no argument \`${key}\``, didYouMean(key, names));
    if (index < 0 && !caller) {
      fail(`\`${name}\` never calls \`caller()\`, so the text of this \`call\` would be lost`);
    }
  }
}

export function compileMacro(definition: MacroDefinition, body: Execute, unit: Unit): Evaluate {
  const free = freeNames(definition);
  const names = definition.parameters.map(({ name }) => name);
  const signature = { name: definition.name, arguments: names, caller: free.delete("caller") };
  // Weaver fills the last parameter first, so a default value sees the parameters after it and not those before.
  const parameters = definition.parameters
    .map(({ name, fallback }, index) => ({ name, index, fallback: fallback && compileExpression(fallback, unit) }))
    .reverse();
  return (definingScope) => {
    const closure = definingScope.enclose(free);
    const call: Callable["call"] = (args) => {
      checkArguments(signature, args);
      const scope = closure.child();
      if (signature.caller) scope.set("caller", args.named?.get("caller"));
      for (const { name, index, fallback } of parameters) {
        const value = index < args.positional.length ? args.positional[index] : args.named?.get(name);
        scope.set(name, value === undefined ? fallback?.(scope) : value);
      }
      return scope.rendering.captureValue(() => body(scope));
    };
    return new Callable(`<macro ${definition.name}>`, call, signature);
  };
}

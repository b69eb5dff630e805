import { entriesOf } from "../compare.js";
import { inspect } from "../display.js";
import { fail } from "../fault.js";
import { type Arguments, Callable, Dict, isList, iterator, Namespace, type Value } from "../values.js";
import { allArguments, asInteger, asMap, binder, optional } from "./arguments.js";

const MAX_RANGE = 100_000;

const bindRange = binder("lower upper? step?");

function range(args: Arguments): Value {
  const [first, second, third] = bindRange(args);
  const upper = optional(second, asInteger);
  const [start, stop] = upper === undefined ? [0, asInteger(first)] : [asInteger(first), upper];
  const step = optional(third, asInteger) ?? 1;
  if (step === 0) fail("`range` cannot have a step of 0");
  const length = Math.max(0, Math.ceil((stop - start) / step));
  if (length > MAX_RANGE) fail(`\`range\` is limited to ${MAX_RANGE} items`);
  return iterator(Array.from({ length }, (_, index) => start + index * step));
}

function dict({ positional, named = new Map() }: Arguments): Value {
  const [initial] = binder("initial?")({ positional });
  return new Dict(new Map([...entriesOf(asMap(initial ?? {})), ...named]));
}

function namespace(args: Arguments): Value {
  const [initial] = binder("initial?")(args);
  return new Namespace(new Map(entriesOf(asMap(initial ?? {})).filter(([key]) => typeof key === "string")));
}

function cycler(args: Arguments): Value {
  const [items, ...others] = allArguments(args);
  if (!isList(items) || items.length === 0 || others.length > 0) fail("`cycler` takes one list of at least one value");
  let turn = 0;
  return new Dict(new Map([["next", new Callable("next", () => items[turn++ % items.length])]]));
}

function joiner(args: Arguments): Value {
  const separator = binder("sep?")(args)[0] ?? ", ";
  let calls = 0;
  return new Callable("<joiner>", () => (calls++ === 0 ? "" : separator));
}

const IMPLEMENTATIONS: Readonly<Record<string, Callable["call"]>> = { range, dict, namespace, cycler, joiner };

export const FUNCTIONS: Readonly<Record<string, Value>> = Object.fromEntries(
  Object.entries(IMPLEMENTATIONS).map(([name, call]) => [name, new Callable(`<function ${name}>`, call)]),
);

/** `debug(value)` prints a value; `debug()` prints the template's context. */
export function debugFunction(context: ReadonlyMap<string, Value>): Callable {
  return new Callable("<function debug>", (args) => {
    const values = allArguments(args);
    const given = new Dict(new Map([...context].filter(([name]) => name !== "debug")));
    return inspect(values.length > 1 ? values : values.length === 1 ? values[0] : given, "    ");
  });
}

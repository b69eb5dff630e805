import { asInteger } from "./builtins/arguments.js";
import { fail } from "./fault.js";
import { characters, isList, iterator, kindOf, knowsLength, textOf, type Value } from "./values.js";

type Bound = number | undefined;

/** Weaver counts from the end as if an iterator of unknown length were empty. */
function forwards(items: readonly Value[], length: number, start: Bound, stop: Bound): Value[] {
  const position = (index: number) => (index < 0 ? Math.max(0, length + index) : index);
  return items.slice(position(start ?? 0), position(stop ?? length));
}

/** Unlike Python, Weaver includes the first item when the stop is 0. */
function backwards(items: readonly Value[], start: Bound, stop: Bound): Value[] {
  const position = (index: number) => (index < 0 ? Math.max(0, items.length + index) : index);
  const end = position(stop ?? 0);
  return items.slice(end === 0 ? 0 : end + 1, position(start ?? items.length) + 1).reverse();
}

/** `value[start:stop:step]`; a missing bound is none. */
export function slice(value: Value, ...bounds: Value[]): Value {
  const [start, stop, step = 1] = bounds.map((bound) => (bound === null ? undefined : asInteger(bound)));
  if (step === 0) fail("a slice cannot have a step of 0");
  if (value === undefined || value === null) return [];
  const text = textOf(value);
  const items = text !== undefined ? characters(text) : isList(value) ? value : fail(`cannot slice ${kindOf(value)}`);
  const isSized = knowsLength(items);
  const span = step > 0 ? forwards(items, isSized ? items.length : 0, start, stop) : backwards(items, start, stop);
  const picked = span.filter((_, index) => index % step === 0);
  if (text !== undefined) return picked.join("");
  const takesNothing = stop === undefined || stop <= Math.max(0, start ?? 0);
  return iterator(picked, isSized || step < 0 || takesNothing);
}

import { allowList } from "../budget.js";
import { entriesOf, itemsOf } from "../compare.js";
import { fail } from "../fault.js";
import { add } from "../operators.js";
import { type Filter, findFilter } from "../scope.js";
import {
  characters,
  Dict,
  getItem,
  getPath,
  isList,
  isMap,
  isNumber,
  isTrue,
  iterator,
  kindOf,
  knowsLength,
  lengthOf,
  NEEDS_LIST,
  textOf,
  type Value,
} from "../values.js";
import { allArguments, asCount, asMap, asString, asText, binder, filter, isGiven, optional } from "./arguments.js";
import { join } from "./text.js";

/** The value at a path, or `fallback` where the path ends early. */
export function pathOr(item: Value, path: string, fallback?: Value): Value {
  let found = item;
  for (const step of path.split(".")) found = found === undefined ? found : getPath(found, step);
  return found === undefined ? fallback : found;
}

function selection(keep: boolean, byAttribute: boolean): Filter {
  return (input, args, rendering) => {
    const given = allArguments(args);
    if (byAttribute && given.length === 0) fail("needs the name of an attribute");
    const path = byAttribute ? asText(given[0]) : undefined;
    const [name, ...positional] = given.slice(Number(byAttribute));
    const test = optional(name, (named) => findFilter(rendering.library, "test", asText(named)));
    return itemsOf(input).filter((item) => {
      const subject = path === undefined ? item : getPath(item, path);
      return isTrue(test ? test(subject, { positional }, rendering) : subject) === keep;
    });
  };
}

const bindAttribute = binder("attribute= default=");

const map: Filter = (input, args, rendering) => {
  if (!isGiven(args.named?.get("attribute"))) {
    // Like Weaver, this passes no named argument on.
    const [name, ...positional] = args.positional;
    const apply = findFilter(rendering.library, "filter", asString(name ?? fail("needs a filter or `attribute=`")));
    return itemsOf(input).map((item) => apply(item, { positional }, rendering));
  }
  const [attribute, fallback] = bindAttribute(args);
  const path = textOf(attribute);
  return itemsOf(input).map((item) => {
    if (path !== undefined) return fallback === undefined ? getPath(item, path) : pathOr(item, path, fallback);
    const found = item === undefined && fallback !== undefined ? item : getItem(item, attribute);
    return found === undefined ? fallback : found;
  });
};

function asSize(value: Value): number {
  allowList(asCount(value));
  return asCount(value) || fail("the count cannot be 0");
}

function batch(input: Value, count: Value, filler: Value): Value {
  const [items, size] = [itemsOf(input), asSize(count)];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => {
    const row = items.slice(index * size, (index + 1) * size);
    return filler === undefined || filler === null ? row : row.concat(Array(size - row.length).fill(filler));
  });
}

function columns(input: Value, count: Value, filler: Value): Value {
  const [items, total] = [itemsOf(input), asSize(count)];
  const longer = items.length % total;
  const start = (index: number) => index * Math.floor(items.length / total) + Math.min(index, longer);
  return Array.from({ length: total }, (_, index) => {
    const column = items.slice(start(index), start(index + 1));
    return filler === undefined || filler === null || index < longer ? column : [...column, filler];
  });
}

/** The items of several lists, in order. */
export function concatenated(lists: readonly Value[]): Value[] {
  const parts = lists.map(itemsOf);
  allowList(parts.reduce((length, part) => length + part.length, 0));
  return parts.flat(1) as Value[];
}

const chain: Filter = (input, args) => {
  const parts = [input, ...allArguments(args)];
  if (parts.every(isMap)) return new Dict(new Map(parts.flatMap(entriesOf)));
  const items = concatenated(parts);
  return parts.every((part) => kindOf(part) === "sequence") ? items : iterator(items, false);
};

const zip: Filter = (input, args) => {
  const parts = [input, ...allArguments(args)];
  const lists = parts.map(itemsOf);
  const length = Math.min(...lists.map((list) => list.length));
  const rows = Array.from({ length }, (_, index) => lists.map((list) => list[index]));
  return iterator(
    rows,
    parts.every((part) => knowsLength(part) || textOf(part) !== undefined),
  );
};

function reverse(input: Value): Value {
  const text = textOf(input);
  if (text !== undefined) return characters(text).reverse().join("");
  if (!isGiven(input)) return input;
  // Weaver leaves the keys of a map in their order.
  return iterator(isMap(input) ? [...itemsOf(input)] : itemsOf(input).toReversed());
}

function sum(input: Value): Value {
  const addends = itemsOf(input).filter((item) => item !== undefined);
  return addends.reduce<Value>(
    (total, item) => add(total, isNumber(item) ? item : fail(`cannot add ${kindOf(item)}`)),
    0,
  );
}

const present = (input: Value) => itemsOf(input ?? fail(`expected a list, not ${kindOf(input)}`));
const noLength = (input: Value) => fail(`this ${kindOf(input)} has no length`, isList(input) ? NEEDS_LIST : undefined);
const length = filter("", (input) => lengthOf(input) ?? noLength(input));

export const LIST_FILTERS: Readonly<Record<string, Filter>> = {
  length,
  count: length,
  list: filter("", (input) => [...itemsOf(input)]),
  items: filter("", (input) => iterator(entriesOf(asMap(input)))),
  first: filter("", (input) => present(input)[0]),
  last: filter("", (input) => (isMap(input) ? fail("expected a list, not a map") : present(input).at(-1))),
  reverse: filter("", reverse),
  join: filter("d?", (input, separator) => join(input, asText(separator ?? ""))),
  sum: filter("", sum),
  batch: filter("linecount fill_with?", batch),
  slice: filter("slices fill_with?", columns),
  select: selection(true, false),
  reject: selection(false, false),
  selectattr: selection(true, true),
  rejectattr: selection(false, true),
  map,
  chain,
  zip,
};

import { compare, entriesOf, itemsOf } from "../compare.js";
import { inspect } from "../display.js";
import { fail } from "../fault.js";
import type { Filter } from "../scope.js";
import { isNumber, iterator, namedPairs, numberOf, textOf, type Value } from "../values.js";
import { asFlag, asMap, asString, filter, optional } from "./arguments.js";
import { pathOr } from "./list-filters.js";

const MAX_INSERTION_SORT = 20;

/** Sorting ignores the case of ASCII letters unless told otherwise. */
function sortKey(value: Value, isCaseSensitive: boolean): Value {
  const text = isCaseSensitive ? undefined : textOf(value);
  return text === undefined ? value : text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Stable, also in reverse. */
export function sortedBy<Item>(items: readonly Item[], keyOf: (item: Item) => Value, reverse = false): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => (reverse ? compare(b.key, a.key) : compare(a.key, b.key))).map(({ item }) => item);
}

export function sort(input: Value, reverse: Value, caseSensitive: Value, attribute: Value): Value[] {
  const isCaseSensitive = asFlag(caseSensitive);
  const paths = (optional(attribute, asString) ?? "").split(",").filter(Boolean);
  const keyOf = (item: Value) => {
    const keys = paths.map((path) => pathOr(item, path.trim()));
    return keys.length > 1 ? keys : sortKey(keys.length === 1 ? keys[0] : item, isCaseSensitive);
  };
  const items = itemsOf(input);
  const parent = paths.length === 1 && /^(.*)\./.exec(paths[0]?.trim() ?? "")?.[1];
  const isBroken = (item: Value) => paths.length === 1 && (parent ? pathOr(item, parent) : item) === undefined;
  if (!items.some(isBroken)) return sortedBy(items, keyOf, asFlag(reverse));
  // In Weaver an item in which the path ends early ties with every other, and it stays where insertion leaves it.
  const sign = asFlag(reverse) ? -1 : 1;
  const sorted: Value[] = [];
  for (const item of items) {
    const staysBefore = (other: Value) =>
      isBroken(other) || isBroken(item) || sign * compare(keyOf(other), keyOf(item)) <= 0;
    sorted.splice(sorted.findLastIndex(staysBefore) + 1, 0, item);
  }
  if (items.length <= MAX_INSERTION_SORT || items.every(isBroken)) return sorted;
  return fail(`some items have no \`${parent || paths[0]}\`, so their order would be left to chance`);
}

function groupBy(input: Value, attribute: Value, fallback: Value, caseSensitive: Value): Value {
  const isCaseSensitive = asFlag(caseSensitive);
  const path = asString(attribute ?? fail("needs the argument `attribute`"));
  const grouperOf = (item: Value) => pathOr(item, path, fallback ?? undefined);
  const keyOf = (item: Value) => sortKey(grouperOf(item), isCaseSensitive);
  const groups: Value[][] = [];
  for (const item of sortedBy(itemsOf(input), keyOf)) {
    const current = groups.at(-1);
    if (current && compare(keyOf(current[0]), keyOf(item)) === 0) current.push(item);
    else groups.push([item]);
  }
  return groups.map((group) => {
    const pair = [grouperOf(group.at(-1)), iterator(group)];
    namedPairs.set(pair, ["grouper", "list"]);
    return pair;
  });
}

function unique(input: Value, caseSensitive: Value, attribute: Value): Value {
  const path = optional(attribute, asString);
  const isCaseSensitive = asFlag(caseSensitive);
  const seen = new Set<string | number | undefined>();
  return itemsOf(input).filter((item) => {
    const value = path === undefined ? item : pathOr(item, path);
    const folded = isCaseSensitive ? value : (textOf(value)?.toLowerCase() ?? value);
    const key = isNumber(folded) ? numberOf(folded) : inspect(folded);
    return !seen.has(key) && Boolean(seen.add(key));
  });
}

function sortPairs(input: Value, caseSensitive: Value, by: Value, reverse: Value): Value {
  const [half, isCaseSensitive] = [optional(by, asString) === "value" ? 1 : 0, asFlag(caseSensitive)];
  return sortedBy(entriesOf(asMap(input)), (pair) => sortKey(pair[half], isCaseSensitive), asFlag(reverse));
}

export const SORT_FILTERS: Readonly<Record<string, Filter>> = {
  sort: filter("reverse= case_sensitive= attribute=", sort),
  dictsort: filter("case_sensitive= by= reverse=", sortPairs),
  groupby: filter("attribute?= default= case_sensitive=", groupBy),
  unique: filter("case_sensitive= attribute=", unique),
  min: filter("", (input) => sortedBy(itemsOf(input), (item) => item)[0]),
  max: filter("", (input) => sortedBy(itemsOf(input), (item) => item).at(-1)),
};

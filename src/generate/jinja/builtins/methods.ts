// Python's methods on strings, maps and lists.
import { didYouMean } from "../../../findings/suggest.js";
import { getOwn } from "../../../json/value.js";
import { entriesOf, equals, itemsOf, keysOf } from "../compare.js";
import { toText } from "../display.js";
import { fail } from "../fault.js";
import type { Filter, Rendering } from "../scope.js";
import {
  type Arguments,
  Dict,
  getItem,
  hasKey,
  isList,
  isMap,
  iterator,
  kindOf,
  textOf,
  unsortedKeys,
  type Value,
} from "../values.js";
import { asFlag, asInteger, asMap, asString, filter, optional, textFilter } from "./arguments.js";
import { formatBraces } from "./format.js";
import { capitalize, join, linesOf, replace, split, strip, title } from "./text.js";

type Methods = Readonly<Record<string, Filter>>;

const consistsOf = (characters: RegExp) => textFilter("", (text) => characters.test(text));
const affixes = (value: Value) => (isList(value) ? value : [value]);

/** Weaver counts positions in bytes. */
const position = (text: string, index: number) => (index < 0 ? -1 : Buffer.byteLength(text.slice(0, index)));

const STRING_METHODS: Methods = {
  upper: textFilter("", (text) => text.toUpperCase()),
  lower: textFilter("", (text) => text.toLowerCase()),
  title: textFilter("", title),
  capitalize: textFilter("", capitalize),
  islower: consistsOf(/^\p{Lowercase}*$/u),
  isupper: consistsOf(/^\p{Uppercase}*$/u),
  isspace: consistsOf(/^\p{White_Space}*$/u),
  isdigit: consistsOf(/^\p{N}*$/u),
  isnumeric: consistsOf(/^\p{N}*$/u),
  isalnum: consistsOf(/^[\p{Alphabetic}\p{N}]*$/u),
  isalpha: consistsOf(/^\p{Alphabetic}*$/u),
  isascii: consistsOf(/^\p{ASCII}*$/u),
  strip: textFilter("chars?", (text, unwanted) => strip(text, optional(unwanted, asString), "both")),
  lstrip: textFilter("chars?", (text, unwanted) => strip(text, optional(unwanted, asString), "start")),
  rstrip: textFilter("chars?", (text, unwanted) => strip(text, optional(unwanted, asString), "end")),
  replace: textFilter("old new count?", (text, from, to, count) =>
    replace(text, asString(from), asString(to), optional(count, asInteger)),
  ),
  split: textFilter("sep? maxsplit?", split),
  splitlines: textFilter("keepends?", (text, keep) =>
    asFlag(keep) ? text.split(/(?<=\n)/).filter(Boolean) : linesOf(text),
  ),
  count: textFilter(
    "sub",
    (text, part) => split(text, asString(part) || fail("cannot count an empty text"), -1).length - 1,
  ),
  find: textFilter("sub", (text, part) => position(text, text.indexOf(asString(part)))),
  rfind: textFilter("sub", (text, part) => position(text, text.lastIndexOf(asString(part)))),
  startswith: textFilter("prefix", (text, prefixes) =>
    affixes(prefixes).some((prefix) => text.startsWith(asString(prefix))),
  ),
  endswith: textFilter("suffix", (text, suffixes) =>
    affixes(suffixes).some((suffix) => text.endsWith(asString(suffix))),
  ),
  join: textFilter("iterable", (separator, items) => join(items, separator)),
  format: (text, args) => formatBraces(toText(text), args),
};

const MAP_METHODS: Methods = {
  keys: filter("", (map) => iterator(keysOf(asMap(map)))),
  values: filter("", (map) => iterator(entriesOf(asMap(map)).map(([, value]) => value))),
  items: filter("", (map) => iterator(entriesOf(asMap(map)))),
  get: filter("key default?", (map, key, fallback) =>
    hasKey(asMap(map), key) ? getItem(map, key) : (fallback ?? null),
  ),
};

const LIST_METHODS: Methods = {
  count: filter("value", (list, wanted) => itemsOf(list).filter((item) => equals(item, wanted)).length),
};

export function callMethod(subject: Value, name: string, args: Arguments, rendering: Rendering): Value {
  const methods =
    textOf(subject) !== undefined
      ? STRING_METHODS
      : isMap(subject)
        ? MAP_METHODS
        : kindOf(subject) === "sequence"
          ? LIST_METHODS
          : {};
  const method = getOwn(methods, name);
  if (method) return method(subject, args, rendering);
  const known = [...Object.keys(methods), ...(subject instanceof Dict ? unsortedKeys(subject).map(toText) : [])];
  return fail(`this ${kindOf(subject)} has no method or macro \`${name}\``, didYouMean(name, known));
}

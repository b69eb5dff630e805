import { getOwn } from "../../json/value.js";
import { markdownToHtml } from "../comment/parse.js";
import {
  allArguments,
  asString,
  asText,
  filter,
  optional,
  stringFilter,
  textFilter,
} from "../jinja/builtins/arguments.js";
import { concatenated } from "../jinja/builtins/list-filters.js";
import { sortedBy } from "../jinja/builtins/sort-filters.js";
import { join, linesOf } from "../jinja/builtins/text.js";
import { itemsOf } from "../jinja/compare.js";
import { safeInHtml, toText } from "../jinja/display.js";
import type { Filter } from "../jinja/scope.js";
import { Callable, getItem, SafeText, textOf, type Value } from "../jinja/values.js";
import type { TargetConfig, TextMap } from "../target-config.js";
import { regexReplace } from "./regex-replace.js";
import { toYaml } from "./to-yaml.js";

const WORD_OR_PUNCTUATION = /[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}]+|[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\s]+/gu;

function lookUp(map: TextMap | undefined, input: Value): string | undefined {
  const key = textOf(input);
  return key === undefined ? undefined : getOwn(map ?? {}, key);
}

/** The pairs of a map: first those whose key is an integer, by its value, then the rest by their text. */
function numericSort(input: Value): Value {
  const pairs = itemsOf(input).map((key) => [key, getItem(input, key)]);
  return sortedBy(pairs, ([key]) => (/^[+-]?\d+$/.test(toText(key)) ? Number(toText(key)) : toText(key)));
}

function commentWithPrefix(text: string, prefix: Value): string {
  const start = asString(prefix);
  const lines = linesOf(text).map((line) => start + line);
  return join(lines, "\n").replace(/^\n+/, "");
}

export function generalFilters(config: TargetConfig): Record<string, Filter> {
  const acronyms = new Map(config.acronyms.map((acronym) => [acronym.toLowerCase(), acronym]));
  return {
    acronym: stringFilter("", (text) =>
      text.replace(WORD_OR_PUNCTUATION, (word) => acronyms.get(word.toLowerCase()) ?? word),
    ),
    map_text: filter("map default?", (input, name, fallback) => {
      const otherwise = optional(fallback, asString) ?? input;
      return lookUp(getOwn(config.text_maps, asString(name)), input) ?? otherwise;
    }),
    type_mapping: filter("", (input) => lookUp(config.type_mapping, input) ?? input),
    flatten: filter("", (lists) => concatenated(itemsOf(lists))),
    numsort: filter("", numericSort),
    split_id: stringFilter("", (id) => id.split(".").map((part) => new SafeText(part))),
    regex_replace: textFilter("pattern replacement", (text, pattern, by) =>
      regexReplace(text, asText(pattern), asText(by)),
    ),
    toyaml: filter("", (value) => safeInHtml(toYaml(value))),
    comment_with_prefix: textFilter("prefix", commentWithPrefix),
    markdown_to_html: textFilter("", markdownToHtml),
  };
}

export const GENERAL_FUNCTIONS = {
  concat_if: new Callable("<function concat_if>", (args) =>
    args.positional.includes(undefined) ? undefined : join(allArguments(args), ""),
  ),
};

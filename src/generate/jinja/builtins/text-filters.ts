import { allowText, repeated } from "../budget.js";
import { entriesOf } from "../compare.js";
import { escaped, toText } from "../display.js";
import { fail } from "../fault.js";
import type { Filter } from "../scope.js";
import { characters, isMap, iterator, SafeText, type Value } from "../values.js";
import {
  asCount,
  asFlag,
  asString,
  asText,
  binder,
  filter,
  isGiven,
  optional,
  stringFilter,
  textFilter,
} from "./arguments.js";
import { printf } from "./format.js";
import { capitalize, linesOf, replace, split, strip, title } from "./text.js";

const bindNothing = binder("");

const escapeFilter: Filter = (input, args, { escaping, initialEscaping }) => {
  bindNothing(args);
  return new SafeText(escaped(input, [escaping, initialEscaping].find((mode) => mode !== "none") ?? "html"));
};

function indent(text: string, width: Value, first: Value, blank: Value): string {
  const margin = repeated(" ", optional(width, asCount) ?? 4);
  const lines = text.replace(/\n$/, "").replace(/\r$/, "").split("\n");
  allowText(margin.length * lines.length);
  const [indentsFirst, indentsBlank] = [asFlag(first), asFlag(blank)];
  const isLeft = (line: string, index: number) => (index === 0 && !indentsFirst) || (line === "" && !indentsBlank);
  return lines
    .map((line, index) => (isLeft(line, index) ? line : margin + line))
    .join("\n")
    .replace(/\r$/, "");
}

function percentEncode(value: Value): string {
  const encodeByte = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return toText(value).replace(/[^\w/.-]+/g, (run) => Array.from(Buffer.from(run), encodeByte).join(""));
}

function urlencode(input: Value): string {
  if (!isMap(input)) return percentEncode(input ?? "");
  const given = entriesOf(input).filter(([, value]) => value !== undefined && value !== null);
  return given.map((pair) => pair.map(percentEncode).join("=")).join("&");
}

function truncate(input: Value, ...[length, killWords, end, leeway]: Value[]): string {
  if (!isGiven(input)) return "";
  const all = characters(asString(input));
  const cutsWords = asFlag(killWords);
  const limit = optional(length, asCount) ?? 255;
  const ending = optional(end, asString) ?? "...";
  const room = limit - characters(ending).length;
  if (room < 0) fail(`a length of ${limit} leaves no room for \`${ending}\``);
  if (all.length <= limit + (optional(leeway, asCount) ?? 5)) return all.join("");
  const kept = all.slice(0, room).join("");
  return (cutsWords || !kept.includes(" ") ? kept : kept.slice(0, kept.lastIndexOf(" "))) + ending;
}

const NAMED_ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"' }));

function stripTags(html: string): string {
  const decode = (entity: string, name: string) => {
    const code = name.startsWith("#") ? Number(name.replace(/^#/, "0")) : Number.NaN;
    return NAMED_ENTITIES.get(name) ?? (code <= 0x10ffff ? String.fromCodePoint(code) : entity);
  };
  const text = html.replace(/<!--.*?(?:-->|$)|<[^>]*>?|&(#?\w+)(?:;|(?=[\s<&]|$))/gs, (found, name?: string) =>
    name ? decode(found, name) : "",
  );
  return text.replace(/\s+/g, " ").trim();
}

export const TEXT_FILTERS: Readonly<Record<string, Filter>> = {
  safe: textFilter("", (text) => new SafeText(text)),
  escape: escapeFilter,
  e: escapeFilter,
  upper: textFilter("", (text) => text.toUpperCase()),
  lower: textFilter("", (text) => text.toLowerCase()),
  title: textFilter("", title),
  capitalize: textFilter("", capitalize),
  replace: textFilter("old new", (text, from, to) => replace(text, asText(from), asText(to))),
  trim: textFilter("chars?", (text, unwanted) => strip(text, optional(unwanted, asText), "both")),
  split: stringFilter("sep? maxsplit?", (text, separator, limit) => iterator(split(text, separator, limit), false)),
  lines: stringFilter("", linesOf),
  indent: textFilter("width?= first?= blank?=", indent),
  urlencode: filter("", urlencode),
  format: (input, args) => printf(asString(input), args),
  truncate: filter("length= killwords= end= leeway=", truncate),
  striptags: textFilter("", stripTags),
};

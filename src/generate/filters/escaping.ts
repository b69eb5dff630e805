// Filters that put users' text into code or Markdown, where nothing in it may break out.
import { createHash } from "node:crypto";
import type { AttributeType } from "../../definition/model.js";
import { valueType } from "../../document/catalog.js";
import { stringifyJson } from "../../json/stringify.js";
import type { Json } from "../../json/value.js";
import { COMMENT_WRITERS } from "../escape/doc-comment.js";
import { LANGUAGES, type Language, literal } from "../escape/literal.js";
import { blockMarkdown, codeSpan, inlineMarkdown, printableText } from "../escape/markdown.js";
import { asString, filter, optional, stringFilter } from "../jinja/builtins/arguments.js";
import { toText } from "../jinja/display.js";
import { fail } from "../jinja/fault.js";
import type { Filter } from "../jinja/scope.js";
import { isList, isNumber, memberOf, textOf, type Value } from "../jinja/values.js";

// The pages beside a namespace's, and the names that Windows keeps for devices.
const TAKEN_NAMES = /^(?:readme|metrics|(?:con|prn|aux|nul|com\d|lpt\d)(?:\..*)?)$/;

function asLanguage(name: Value): Language {
  const found = LANGUAGES.find((language) => language === textOf(name));
  return found ?? fail(`there is no language \`${toText(name)}\``, `The languages are ${LANGUAGES.join(", ")}.`);
}

/** A name that is fit for a file or an anchor stays. Any other gets a digest, so that no two come out alike. */
function slug(name: string): string {
  const plain = name.toLowerCase().replace(/^[.-]+|[^a-z0-9._-]+/g, "_");
  if (plain === name && name !== "" && name.length <= 120 && !TAKEN_NAMES.test(name)) return name;
  return `${plain.slice(0, 100).replaceAll(".", "_")}-${createHash("sha256").update(name).digest("hex").slice(0, 8)}`;
}

function docComment(input: Value, language: Value, deprecated: Value, indent: Value): string {
  const blocks = (isList(input) ? input : [input]).map((block) => toText(block ?? "").trim()).filter(Boolean);
  const write = COMMENT_WRITERS[asLanguage(language)];
  const deprecation = optional(deprecated, asString);
  if (blocks.length === 0 && deprecation === undefined) return "";
  const margin = optional(indent, asString) ?? "";
  return write(blocks, deprecation)
    .map((line) => `${line && margin + line}\n`)
    .join("");
}

function lineComment(input: Value, sign: Value): string {
  // A backslash could start an escape in Java, `+build` is a constraint in Go, and `coding:` sets Python's encoding.
  const text = printableText(toText(input).trim()).replace(/\\(?=u)|\+(?=build)|coding(?=[:=])/g, "$& ");
  return text.replace(/^.*$/gm, (line) => `${asString(sign)} ${line}`.trimEnd());
}

const scalar = (value: Value) => (typeof value === "boolean" || isNumber(value) ? value : asString(value));
const prose = (write: (text: string) => string) => filter("", (text) => write(toText(text ?? "")));

export const ESCAPING_FILTERS: Readonly<Record<string, Filter>> = {
  code_literal: filter("language?=", (value, language) => literal(scalar(value), asLanguage(language))),
  doc_comment: filter("language?= deprecated?= indent?=", docComment),
  line_comment: filter("sign?=", lineComment),
  markdown_block: prose(blockMarkdown),
  markdown_inline: prose(inlineMarkdown),
  markdown_code: filter("", (value) => codeSpan(textOf(value) ?? stringifyJson(value as Json))),
  slug: stringFilter("", slug),
  value_type: filter("", (type) =>
    valueType(isList(memberOf(type, "members")) ? (type as AttributeType) : asString(type)),
  ),
};

import { displayPath, readText } from "../files/read.js";
import { describeLocation, type Location } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { isJsonArray, isJsonObject, type Json, type JsonObject, type JsonPath } from "../json/value.js";
import { schemaProblems } from "../schema/explain.js";
import { validate } from "../schema/generated/template-target.js";
import { parseYaml } from "../yaml/parse.js";
import { SourceText } from "../yaml/source-text.js";
import type { WordWrap } from "./comment/line-writer.js";
import type { Syntax } from "./jinja/lexer.js";
import type { Escaping } from "./jinja/values.js";

export const CONFIG_FILE = "weaver.yaml";

export type TextMap = Readonly<Record<string, string>>;

export type CommentFormat = Readonly<
  { format: "markdown" | "html"; indent_type?: string; word_wrap?: WordWrap } & Partial<
    Record<"header" | "prefix" | "footer" | "default_block_code_language", string> &
      Record<"inline_code_snippet" | "block_code_snippet", string> &
      Record<"trim" | "remove_trailing_dots" | "enforce_trailing_dots", boolean> &
      Record<"escape_backslashes" | "escape_square_brackets" | "shortcut_reference_link", boolean> &
      Record<"indent_first_level_list_items" | "use_go_style_list_indent", boolean> &
      Record<"old_style_paragraph" | "omit_closing_li", boolean>
  >
>;

type WrittenEntry = {
  readonly template?: string;
  readonly pattern?: string;
  readonly filter?: string;
  readonly when?: string;
  readonly application_mode: "single" | "each" | "namespace" | "registry";
  readonly file_name?: string;
  readonly params?: JsonObject;
  readonly auto_escape?: Escaping;
};

export type TemplateEntry = WrittenEntry & { readonly template: string; locate(key: string): Location };

/** Every weaver.yaml that applies to a target, merged. */
export type TargetConfig = {
  readonly description?: string;
  /** What `registry generate` gives the filters, in place of the document that --v2 chooses. */
  readonly document?: "catalog";
  /** Refuse to print, loop over or compute with an undefined value. */
  readonly strict?: boolean;
  readonly templates: readonly TemplateEntry[];
  readonly params: JsonObject;
  readonly template_syntax: Partial<Syntax>;
  readonly whitespace_control: Partial<Syntax>;
  readonly acronyms: readonly string[];
  readonly text_maps: Readonly<Record<string, TextMap>>;
  readonly type_mapping?: TextMap;
  readonly comment_formats: Readonly<Record<string, CommentFormat>>;
  readonly default_comment_format?: string;
};

export const EMPTY_CONFIG: TargetConfig = {
  templates: [],
  params: {},
  template_syntax: {},
  whitespace_control: {},
  acronyms: [],
  text_maps: {},
  comment_formats: {},
};

const TEXT_SECTIONS = ["acronyms", "text_maps", "type_mapping"];
const TEXT_KEYS = ["when", "filter", "file_name"];

/** An empty setting is one that is not given, and `true` or `404` is text where only text makes sense. */
function normalized(value: Json | undefined, path: JsonPath): Json | undefined {
  const isParameter = path[0] === "params" || (path[0] === "templates" && path[2] === "params");
  if (value === null || value === undefined || isParameter) return value ?? undefined;
  if (isJsonArray(value)) return value.map((item, index) => normalized(item, [...path, index]) ?? null);
  if (isJsonObject(value)) {
    const entries = Object.entries(value).map(([key, item]) => [key, normalized(item, [...path, key])]);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  }
  const isText =
    TEXT_SECTIONS.includes(String(path[0])) || (path[0] === "templates" && TEXT_KEYS.includes(String(path[2])));
  return isText ? String(value) : value;
}

export function readConfigFile(
  file: string,
  label = displayPath(file),
  notify?: (line: string) => void,
): Partial<TargetConfig> {
  const source = new SourceText(readText(file, label), label);
  const value = normalized(parseYaml(source.text, label), []) ?? {};
  for (const { path, part, message, help, tolerated } of schemaProblems(validate, value)) {
    if (!tolerated) throw new SemgateError(message, { location: source.locate(path, part), help });
    notify?.(`${describeLocation(source.locate(path, part))}: ${message} It is ignored. ${help ?? ""}`);
  }
  const { templates, ...rest } = value as Omit<Partial<TargetConfig>, "templates"> & { templates?: WrittenEntry[] };
  const entries = templates?.map((entry, index): TemplateEntry => {
    const locate = (key: string) => source.locate(["templates", index, key]);
    const template = entry.template ?? entry.pattern;
    if (template !== undefined) return { ...entry, template, locate };
    throw new SemgateError("This entry has no `template`.", {
      location: locate("template"),
      help: "Name a template file.",
    });
  });
  return entries ? { ...rest, templates: entries } : rest;
}

/** A later file replaces each section whole, except those merged key by key here. An empty parameter removes one. */
export function overridden(base: TargetConfig, later: Partial<TargetConfig>): TargetConfig {
  const params = Object.entries({ ...base.params, ...later.params }).filter(([, value]) => value !== null);
  return {
    ...base,
    ...later,
    params: Object.fromEntries(params),
    template_syntax: { ...base.template_syntax, ...later.template_syntax },
    whitespace_control: { ...base.whitespace_control, ...later.whitespace_control },
  };
}

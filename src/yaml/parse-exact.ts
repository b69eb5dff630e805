import { isAlias, isMap, isNode, isScalar, isSeq, type Scalar, type YAMLError, type YAMLMap } from "yaml";
import { SemgateError } from "../findings/semgate-error.js";
import { double, isJsonArray, isJsonObject, type Json, setOwn } from "../json/value.js";
import { CHARACTERS_PER_VALUE, MAX_ALIAS_EXPANSION, MAX_EXACT_TOKENS, MAX_NESTING } from "./limits.js";
import { firstPassStop } from "./parse-fast.js";
import { pastingMistake } from "./pasted-text.js";
import { plainScalar } from "./scalars.js";
import { hasContent, isMergeKey, type SourceText } from "./source-text.js";

const QUOTE_IT = "If this is text that holds `: ` or starts with a special character, put it in quotes.";
const SYNTAX_HELP: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_INDENT: "Line this up with the entries around it, and close any `[` or `{` above.",
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${QUOTE_IT}`,
  MULTILINE_IMPLICIT_KEY: "Check the indentation, and that a space follows each `:`.",
  BAD_SCALAR_START: QUOTE_IT,
};

function syntaxError(source: SourceText, error: YAMLError): SemgateError {
  const location = source.locateOffset(...error.pos);
  const help = SYNTAX_HELP[error.code];
  return new SemgateError(`Invalid YAML: ${error.message.replace(/\.?$/, ".")}`, { location, help });
}

function tooDeep(source: SourceText, node: unknown): SemgateError {
  return new SemgateError(`Values are nested deeper than the limit of ${MAX_NESTING} levels.`, {
    location: source.locateNode(node),
  });
}

function tooLarge(source: SourceText): SemgateError {
  const { offset, mistake } = firstPassStop(source.text);
  const location = source.locateOffset(offset);
  if (mistake) {
    return pastingMistake(source, [offset, offset]) ?? new SemgateError(`Invalid YAML: ${mistake}.`, { location });
  }
  const message = `A file with anchors, tags, merge keys or deep nesting may have no more than the limit of ${MAX_EXACT_TOKENS} tokens.`;
  return new SemgateError(message, { location, help: "Split it into smaller files." });
}

/** As in Weaver, a block of text that the file ends in has a final line break only if the file has one. */
function endsUnbroken({ type, range }: Scalar, file: string): boolean {
  const isLast = type?.startsWith("BLOCK") && range?.[1] === file.length;
  return Boolean(isLast) && file.slice(file.lastIndexOf("\n") + 1).trim() !== "";
}

function scalarValue(node: Scalar, file: string): Json {
  const text = String(node.value ?? "");
  if (endsUnbroken(node, file)) return text.replace(/\n$/, "");
  if (node.tag === "tag:yaml.org,2002:float" && Number.isFinite(Number(text))) return double(Number(text));
  const isText = node.tag ? /:str$|^!$/.test(node.tag) : node.type !== "PLAIN";
  return isText ? text : plainScalar(text);
}

class ValueReader {
  readonly #anchors = new Map<string, { value: Json; size: number; height: number }>();
  #size = 0;
  #expanded = 0;
  #deepest = 0;

  constructor(readonly source: SourceText) {}

  read(node: unknown, depth: number): Json {
    if (depth > MAX_NESTING) throw tooDeep(this.source, node);
    if (isAlias(node)) return this.#expand(node, node.source, depth);
    const [sizeBefore, deepestBefore] = [this.#size++, this.#deepest];
    this.#deepest = depth;
    let value: Json = null;
    if (isScalar(node)) value = scalarValue(node, this.source.text);
    else if (isSeq(node)) value = node.items.map((item) => this.read(item, depth + 1));
    else if (isMap(node)) value = this.#mapping(node, depth + 1);
    if (typeof value === "string") this.#size += Math.floor(value.length / CHARACTERS_PER_VALUE);
    if (isNode(node) && node.anchor) {
      this.#anchors.set(node.anchor, { value, size: this.#size - sizeBefore, height: this.#deepest - depth });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return value;
  }

  #fail(node: unknown, message: string, help?: string): never {
    throw new SemgateError(message, { location: this.source.locateNode(node), help });
  }

  #expand(node: unknown, name: string, depth: number): Json {
    const anchor = this.#anchors.get(name);
    if (!anchor) this.#fail(node, `The alias \`*${name}\` has no finished anchor \`&${name}\` above it.`, QUOTE_IT);
    this.#size += anchor.size;
    this.#expanded += anchor.size;
    if (this.#expanded > MAX_ALIAS_EXPANSION) {
      this.#fail(node, `Aliases expand to more than the limit of ${MAX_ALIAS_EXPANSION} values.`);
    }
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    if (this.#deepest > MAX_NESTING) throw tooDeep(this.source, node);
    return anchor.value;
  }

  #mapping(node: YAMLMap, depth: number): Json {
    const object: Record<string, Json | undefined> = {};
    const written = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      if (isMergeKey(key)) {
        this.#merge(object, key, this.read(value, depth - 1));
        continue;
      }
      const name = this.read(key, depth);
      if (isJsonArray(name) || isJsonObject(name)) this.#fail(key, "A key must be plain text.", QUOTE_IT);
      const text = String(name);
      if (written.has(text)) {
        const { line } = this.source.locateNode(written.get(text));
        this.#fail(key, `Duplicate key \`${text}\`: it is also on line ${line}.`, "Remove one, or add a missing `-`.");
      }
      written.set(text, key);
      setOwn(object, text, this.read(value, depth));
    }
    return object;
  }

  #merge(object: Record<string, Json | undefined>, key: unknown, merged: Json): void {
    for (const mapping of isJsonArray(merged) ? merged : [merged]) {
      if (!isJsonObject(mapping)) this.#fail(key, "`<<` merges a mapping, or a list of mappings.");
      for (const [name, value] of Object.entries(mapping))
        if (!Object.hasOwn(object, name)) setOwn(object, name, value);
    }
  }
}

/** The parser of record: slow, and exact about what is wrong and where. */
export function parseExact(source: SourceText): Json {
  const { documents, passed } = source.composed;
  if (passed) throw passed === "nesting" ? tooDeep(source, undefined) : tooLarge(source);
  const error = documents.flatMap(({ errors }) => errors)[0];
  if (error) throw pastingMistake(source, error.pos) ?? syntaxError(source, error);
  const [first, second] = documents.filter(hasContent);
  if (second) {
    throw new SemgateError("The file holds several YAML documents.", {
      location: source.locateOffset(second.range[0], second.range[0] + 3),
      help: "Put each in a file of its own, or remove the `---` between them.",
    });
  }
  return first ? new ValueReader(source).read(first.contents, 0) : null;
}

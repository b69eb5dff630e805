import type { ErrorObject } from "ajv";
import { oddSpaceHelp } from "../findings/odd-space.js";
import { closest } from "../findings/suggest.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn, isJsonArray, isJsonNumber, isJsonObject, type Json, type JsonPath } from "../json/value.js";
import type { Part } from "../yaml/source-text.js";
import type { Validator } from "./validator.js";

export type SchemaProblem = {
  readonly kind: "unknown_key" | "missing_key" | "invalid_value";
  readonly path: JsonPath;
  readonly part: Part;
  readonly message: string;
  readonly help?: string;
  /** The schema marks this mapping `x-tolerant`: its unknown keys are worth a notice, not an error. */
  readonly tolerated?: boolean;
};

/** What the wording reads from a schema. `title` is the author's word for the thing, such as "a metric". */
type Described = {
  title?: string;
  properties?: Record<string, { deprecated?: boolean }>;
  "x-tolerant"?: boolean;
  /** By key or value that is not allowed here: what to write instead. */
  "x-hints"?: Record<string, string>;
  /** What a valid value is, where naming its type would not say it. */
  "x-expected"?: string;
  /** Values that are accepted but not offered. */
  "x-legacy"?: string[];
};

const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping of keys and values",
  null: "empty",
};
// These only say that a branch failed; the branch's own errors say why.
const SUMMARIES = new Set(["if", "propertyNames"]);

const quoted = (words: readonly unknown[]): string => words.map((word) => `\`${word}\``).join(", ");

function describeValue(value: Json | undefined): string {
  if (value === null || value === undefined) return "empty";
  if (isJsonArray(value)) return "a list";
  if (isJsonObject(value)) return "a mapping";
  if (isJsonNumber(value)) return `the number ${value}`;
  return typeof value === "string" ? `the text ${stringifyJson(value.slice(0, 40))}` : String(value);
}

function pathOf(pointer: string, root: unknown): JsonPath {
  let value = root as Json | undefined;
  return pointer
    .split("/")
    .slice(1)
    .map((token) => {
      const key = token.replaceAll("~1", "/").replaceAll("~0", "~");
      const step = isJsonArray(value) ? Number(key) : key;
      value = isJsonArray(value) ? value[Number(key)] : isJsonObject(value) ? getOwn(value, key) : undefined;
      return step;
    });
}

function nameOf(path: JsonPath): string {
  const key = path.findLast((step) => typeof step === "string");
  if (key === undefined) return "The file";
  return typeof path.at(-1) === "number" ? `Each entry of \`${key}\`` : `\`${key}\``;
}

function unknownKey(error: ErrorObject, schema: Described, path: JsonPath): SchemaProblem {
  const key = String(error.params.additionalProperty);
  const known = Object.entries(schema.properties ?? {}).flatMap(([name, { deprecated }]) => (deprecated ? [] : [name]));
  const match = closest(key, known);
  const help = getOwn(schema["x-hints"] ?? {}, key) ?? (match ? `Did you mean \`${match}\`?` : `Use ${quoted(known)}.`);
  const message = `Unknown key \`${key}\`${schema.title ? ` in ${schema.title}` : ""}.`;
  return { kind: "unknown_key", path: [...path, key], part: "key", message, help, tolerated: schema["x-tolerant"] };
}

function missingKey(error: ErrorObject, schema: Described, path: JsonPath): SchemaProblem | undefined {
  const key = String(error.params.missingProperty);
  // A misspelling of the key is already reported, with the right spelling.
  const known = Object.keys(schema.properties ?? {});
  const written = Object.keys(error.data as object);
  if (written.some((name) => !known.includes(name) && closest(name, known) === key)) return undefined;
  const owner = schema.title?.replace(/^an? /, "This ") ?? nameOf(path);
  return { kind: "missing_key", path, part: "key", message: `${owner} has no \`${key}\`.`, help: `Add \`${key}\`.` };
}

function invalidValue(error: ErrorObject, schema: Described, path: JsonPath): { message: string; help?: string } {
  const value = error.data as Json;
  const name = nameOf(path);
  if (error.keyword === "enum" || error.keyword === "const") {
    const all: unknown[] = error.params.allowedValues ?? [error.params.allowedValue];
    const offered = all.map(String).filter((word) => !schema["x-legacy"]?.includes(word));
    const word = String(value);
    const match = closest(word, offered);
    const hint = getOwn(schema["x-hints"] ?? {}, word) ?? (match && `Did you mean \`${match}\`?`);
    const found = typeof value === "string" ? `\`${value}\`` : describeValue(value);
    return { message: `${name} cannot be ${found}.`, help: hint || `Use one of ${quoted(offered)}.` };
  }
  if (error.keyword === "type") {
    const types = [error.params.type].flat().flatMap((type) => String(type).split(","));
    const expected = schema["x-expected"] ?? types.map((type) => TYPE_WORDS[type]).join(" or ");
    const needsQuotes = types.includes("string") && (isJsonNumber(value) || typeof value === "boolean");
    const needsDash = types.includes("array") && value !== null;
    const help = needsQuotes ? `Put it in quotes: "${value}".` : needsDash ? "Start each entry with `- `." : undefined;
    return { message: `${name} must be ${expected}, but it is ${describeValue(value)}.`, help };
  }
  const { limit, pattern } = error.params;
  const expectations: Record<string, string> = {
    minimum: `at least ${limit}`,
    maximum: `at most ${limit}`,
    exclusiveMinimum: `more than ${limit}`,
    minItems: `a list of at least ${limit}`,
    minLength: "text that is not empty",
    pattern: `text that matches ${pattern}`,
    uniqueItems: "a list without repeats",
  };
  const expected = schema["x-expected"] ?? expectations[error.keyword];
  return { message: expected ? `${name} must be ${expected}.` : `${name} is not valid here.` };
}

function explain(error: ErrorObject, root: unknown): SchemaProblem | undefined {
  const schema = (error.parentSchema ?? {}) as Described;
  const path = pathOf(error.instancePath, root);
  if (error.keyword === "required") return missingKey(error, schema, path);
  const problem: SchemaProblem =
    error.keyword === "additionalProperties"
      ? unknownKey(error, schema, path)
      : { kind: "invalid_value", path, part: "value", ...invalidValue(error, schema, path) };
  const refused: unknown = error.params.additionalProperty ?? error.data;
  const help = typeof refused === "string" ? oddSpaceHelp(refused) : undefined;
  return help ? { ...problem, help } : problem;
}

/** ajv knows only JavaScript's numbers. */
function withPlainNumbers(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (_, item) => (typeof item === "number" && !Number.isFinite(item) ? 0.5 : item)) ?? "null",
  );
}

/** Everything that is wrong with `value`, in its author's words, one problem a place. */
export function schemaProblems(validate: Validator, value: unknown): SchemaProblem[] {
  const plain = withPlainNumbers(value);
  if (validate(plain)) return [];
  const problems = new Map<string, SchemaProblem>();
  for (const error of validate.errors ?? []) {
    const problem = SUMMARIES.has(error.keyword) ? undefined : explain(error, plain);
    if (!problem) continue;
    const place = JSON.stringify([problem.path, error.params.missingProperty]);
    if (!problems.has(place)) problems.set(place, problem);
  }
  return [...problems.values()];
}

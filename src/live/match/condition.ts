// A matcher's `when`: the CEL expression, and the variables that a sample gives it.
import { type ASTNode, Environment } from "@marcbachmann/cel-js";
import { RE2JS } from "re2js";
import { isSameJson } from "../../json/equal.js";
import { Double, Int64, isJsonArray, isJsonObject, type Json } from "../../json/value.js";
import type { SampleAttribute, SampleMetric } from "../../otlp/sample.js";
import type { Piece } from "../pieces.js";

type Variables = ReadonlyMap<string, unknown>;

/** Throws what went wrong, in one line. */
export type Condition = (variables: Variables) => boolean;

const MAX_PATTERNS = 200;
const patterns = new Map<string, RE2JS>();

function matches(text: string, source: string): boolean {
  if (patterns.size > MAX_PATTERNS) patterns.clear();
  const pattern = patterns.get(source) ?? RE2JS.compile(source);
  patterns.set(source, pattern);
  return pattern.matcher(text).find();
}

// CEL's patterns are RE2, which takes linear time on any value. The library's own `matches` uses JavaScript's, and
// cannot be replaced under its name.
const RE2_MATCHES = "matchesRe2";
const environment = new Environment({ unlistedVariablesAreDyn: true, homogeneousAggregateLiterals: false })
  .registerFunction(`string.${RE2_MATCHES}(string): bool`, matches)
  .registerFunction("matches(string, string): bool", matches);

function useRe2(part: unknown): void {
  if (Array.isArray(part)) part.forEach(useRe2);
  else if (typeof part === "object" && part !== null && "op" in part) {
    const node = part as ASTNode;
    if (node.op === "rcall" && node.args[0] === "matches") node.args[0] = RE2_MATCHES;
    useRe2(node.args);
  }
}

function inOneLine<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const { summary, message } = error as Error & { summary?: string };
    throw new Error((summary ?? message).replace(RE2_MATCHES, "matches"));
  }
}

export function compileCondition(source: string): Condition {
  const program = inOneLine(() => environment.parse(source));
  useRe2(program.ast);
  inOneLine(() => {
    const { valid, error } = program.check();
    if (!valid) throw error;
  });
  return (variables) => {
    const result: unknown = inOneLine(() => program(variables));
    if (typeof result !== "boolean") throw new Error("The expression gives neither true nor false");
    return result;
  };
}

function celValue(value: Json | undefined): unknown {
  if (typeof value === "number") return Number.isInteger(value) ? BigInt(value) : value;
  if (value instanceof Double || value instanceof Int64) return value.value;
  if (isJsonArray(value)) return value.map(celValue);
  if (isJsonObject(value)) return new Map(Object.entries(value).map(([key, each]) => [key, celValue(each)]));
  return value ?? null;
}

const celAttributes = (attributes: readonly SampleAttribute[]) =>
  new Map(attributes.map(({ name, value }) => [name, celValue(value)]));

/** The attributes for which no two data points have different values. */
function agreedAttributes({ data_points }: SampleMetric): SampleAttribute[] {
  const agreed = new Map<string, SampleAttribute | undefined>();
  for (const attribute of (data_points ?? []).flatMap(({ attributes }) => attributes)) {
    const { name, value } = attribute;
    if (!agreed.has(name)) agreed.set(name, attribute);
    else if (!isSameJson(agreed.get(name)?.value, value)) agreed.set(name, undefined);
  }
  return [...agreed.values()].filter((attribute) => attribute !== undefined);
}

function ownVariables({ type, node }: Piece): object {
  switch (type) {
    case "span":
      return { name: node.name, kind: node.kind, status: node.status ?? { code: "unset", message: "" } };
    case "metric":
      return { name: node.name, unit: node.unit, instrument: node.instrument };
    case "log": {
      const { event_name, severity_text = null, severity_number, body = null } = node;
      return { event_name, severity_text, severity_number: celValue(severity_number), body };
    }
    case "instrumentation_scope":
      return { name: node.name, version: node.version, schema_url: node.schema_url };
    default:
      return "name" in node ? { name: node.name } : {};
  }
}

export function variablesOf(piece: Piece): Variables {
  const { type, node, signal } = piece;
  const { resource, scope } = signal;
  const attributes = type === "metric" ? agreedAttributes(node) : "attributes" in node ? node.attributes : [];
  const variables = new Map(Object.entries(ownVariables(piece))).set("attributes", celAttributes(attributes));
  if (type === "resource" || type === "instrumentation_scope") return variables;
  const { name, version, schema_url } = scope ?? {};
  return variables
    .set("resource", resource ? { attributes: celAttributes(resource.attributes) } : null)
    .set(
      "instrumentation_scope",
      scope ? { name, version, schema_url, attributes: celAttributes(scope.attributes) } : null,
    );
}

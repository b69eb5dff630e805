import { stringifyJson } from "../../json/stringify.js";
import { Double, isJsonArray, type Json, type JsonObject } from "../../json/value.js";
import type { SampleAttribute, ValueType } from "../../otlp/sample.js";
import { complexTypeOf } from "../../otlp/sample.js";

const MAX_EXAMPLES = 5;
const MAX_EXAMPLE_LENGTH = 120;

/** A stack trace or a query makes a poor example in full. */
function shortened(value: Json): Json {
  if (isJsonArray(value)) {
    return value
      .filter((item) => item !== null)
      .slice(0, MAX_EXAMPLES)
      .map(shortened);
  }
  if (typeof value !== "string" || value.length <= MAX_EXAMPLE_LENGTH) return value;
  return `${value.slice(0, MAX_EXAMPLE_LENGTH).replace(/[\ud800-\udbff]$/, "")}...`;
}

function asDoubles(value: Json): Json {
  if (isJsonArray(value)) return value.map(asDoubles);
  const number = Number(String(value));
  return Number.isInteger(number) ? new Double(number) : number;
}

/** The values that one attribute was seen with. */
export class ObservedAttribute {
  readonly types = new Set<ValueType>();
  private readonly examples = new Map<string, Json>();
  private wasEmptyList = false;

  add(attribute: SampleAttribute): void {
    const { value, type } = attribute;
    const complexType = complexTypeOf(attribute);
    if (complexType === "an empty list") this.wasEmptyList = true;
    else if (complexType) this.types.add("any");
    if (type === null || complexType) return;
    this.types.add(type);
    if (this.examples.size >= MAX_EXAMPLES) return;
    const example = shortened(value);
    this.examples.set(stringifyJson(example), example);
  }

  /** The narrowest type that takes every value. Some SDKs send a whole double as an integer. */
  get type(): ValueType {
    const [first = "any", ...others] = [...this.types].sort();
    const isNumeric = first.startsWith("double") && others.every((other) => other === first.replace("double", "int"));
    const takesLists = !this.wasEmptyList || first.endsWith("[]");
    return (others.length === 0 || isNumeric) && takesLists ? first : "any";
  }

  definition(key: string): JsonObject {
    const { type } = this;
    const seen = [...this.examples.values()];
    // The examples of `any` cannot mix lists with single values.
    const fitting = type === "any" ? seen.filter((value) => !isJsonArray(value)) : seen;
    const examples = type.startsWith("double") ? fitting.map(asDoubles) : fitting;
    const distinct = [...new Map(examples.map((example) => [stringifyJson(example), example])).values()];
    return { key, type, examples: distinct.length > 0 ? distinct : undefined };
  }
}

// Samples in the shape that Weaver's reports and policies use, keys in its order. Files and OTLP both become these.
import { Double, Int64, isJsonArray, isJsonObject, type Json, type JsonNumber } from "../json/value.js";

type ScalarType = "string" | "int" | "double" | "boolean";
export type ValueType = ScalarType | `${ScalarType}[]` | "any";

export type SampleAttribute = { name: string; value: Json; type: ValueType | null };

export type SampleResource = { attributes: SampleAttribute[] };

/** The library that made a signal. */
export type SampleScope = {
  name: string;
  version: string;
  schema_url: string;
  attributes: SampleAttribute[];
  dropped_attributes_count: number;
};

export type SpanKind = "internal" | "server" | "client" | "producer" | "consumer";
export type SpanStatus = { code: "unset" | "ok" | "error"; message: string };
export type SampleSpanEvent = { name: string; attributes: SampleAttribute[] };
export type SampleSpanLink = { attributes: SampleAttribute[] };

export type SampleSpan = {
  name: string;
  kind: SpanKind;
  status: SpanStatus | null;
  attributes: SampleAttribute[];
  span_events: SampleSpanEvent[];
  span_links: SampleSpanLink[];
};

export type SampleExemplar = {
  filtered_attributes: SampleAttribute[];
  value: Json;
  timestamp: string;
  span_id: string;
  trace_id: string;
};

export type NumberDataPoint = {
  attributes: SampleAttribute[];
  value: Json;
  flags: number;
  exemplars: SampleExemplar[];
};

/** JSON has no NaN or infinity: such a double is null, here as everywhere in a sample. */
type DoubleOrNull = JsonNumber | null;

export type HistogramDataPoint = {
  attributes: SampleAttribute[];
  count: JsonNumber;
  sum: DoubleOrNull;
  bucket_counts: JsonNumber[];
  explicit_bounds: DoubleOrNull[];
  min: DoubleOrNull;
  max: DoubleOrNull;
  flags: number;
  exemplars: SampleExemplar[];
};

export type ExponentialBuckets = { offset: number; bucket_counts: JsonNumber[] };

export type ExponentialHistogramDataPoint = {
  attributes: SampleAttribute[];
  count: JsonNumber;
  sum: DoubleOrNull;
  scale: number;
  zero_count: JsonNumber;
  positive: ExponentialBuckets | null;
  negative: ExponentialBuckets | null;
  flags: number;
  min: DoubleOrNull;
  max: DoubleOrNull;
  zero_threshold: DoubleOrNull;
  exemplars: SampleExemplar[];
};

/** A number has `value`, a histogram `explicit_bounds`, an exponential histogram `scale`. */
export type DataPoint = NumberDataPoint | HistogramDataPoint | ExponentialHistogramDataPoint;

export type SampleMetric = {
  name: string;
  /** counter, updowncounter, gauge or histogram; or one that no registry can define, such as `Summary`. */
  instrument: string;
  unit: string;
  data_points: DataPoint[] | null;
};

export type SampleLog = {
  /** Empty for a log record that is no event. */
  event_name: string;
  severity_number: number | null;
  severity_text: string | null;
  body: string | null;
  attributes: SampleAttribute[];
  trace_id: string | null;
  span_id: string | null;
};

export type SampleProfile = {
  /** Such as `pprof` or `jfr`. Empty for a profile that was made as OTLP. */
  original_payload_format: string;
  attributes: SampleAttribute[];
};

/** A span, metric, log or profile belongs to the last resource before it, and to the last scope since that resource. */
export type Sample =
  | { attribute: SampleAttribute }
  | { span: SampleSpan }
  | { span_event: SampleSpanEvent }
  | { span_link: SampleSpanLink }
  | { resource: SampleResource }
  | { instrumentation_scope: SampleScope }
  | { metric: SampleMetric }
  | { log: SampleLog }
  | { profile: SampleProfile };

function scalarType(value: Json): ScalarType | null {
  if (typeof value === "string") return "string";
  if (typeof value === "number") return Number.isInteger(value) ? "int" : "double";
  if (typeof value === "boolean") return "boolean";
  if (value instanceof Double) return "double";
  return value instanceof Int64 ? "int" : null;
}

const isNumeric = (type: ScalarType | null): boolean => type === "int" || type === "double";

/** Null for what has no attribute type: null, a map, and a list that is empty or mixed. Nulls in a list do not count. */
export function inferType(value: Json): ValueType | null {
  if (!isJsonArray(value)) return scalarType(value);
  let common: ScalarType | null = null;
  for (const item of value) {
    if (item === null) continue;
    const type = scalarType(item);
    if (type === null) return null;
    if (common === null || common === type) common = type;
    else if (isNumeric(common) && isNumeric(type)) common = "double";
    else return null;
  }
  return common && `${common}[]`;
}

export function sampleAttribute(name: string, value: Json): SampleAttribute {
  return { name, value, type: inferType(value) };
}

/** A value that fits no attribute type but `any`, as a message names it. */
export type ComplexType = "a map" | "bytes" | "a nested list" | "a mixed list" | "an empty list";

// What OTLP says of a sample and its shape has no field for. Reports and the library's users see only that shape.
const scopes = new WeakMap<Sample, SampleScope>();
const complexTypes = new WeakMap<SampleAttribute, ComplexType>();

export const noteScope = (sample: Sample, scope: SampleScope): void => void scopes.set(sample, scope);

export const scopeOf = (sample: Sample): SampleScope | undefined => scopes.get(sample);

export const noteComplexType = (attribute: SampleAttribute, type: ComplexType): void =>
  void complexTypes.set(attribute, type);

export function complexTypeOf(attribute: SampleAttribute): ComplexType | undefined {
  const { value, type } = attribute;
  if (typeof value !== "object") return undefined;
  const noted = complexTypes.get(attribute);
  if (noted || type !== null) return noted;
  if (!isJsonArray(value)) return isJsonObject(value) ? "a map" : undefined;
  if (value.some((item) => isJsonArray(item) || isJsonObject(item))) return "a nested list";
  return value.every((item) => item === null) ? "an empty list" : "a mixed list";
}

/** Gives each scope a sample of its own, which holds its attributes, as Weaver does since it has matchers. */
export function withScopeSamples(samples: readonly Sample[]): Sample[] {
  let last: SampleScope | undefined;
  return samples.flatMap((sample): Sample[] => {
    const scope = scopeOf(sample);
    if (!scope) return [sample];
    const opening = scope === last ? [] : [{ instrumentation_scope: scope }];
    last = scope;
    return "attribute" in sample ? opening : [...opening, sample];
  });
}

import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { getOwn, isJsonArray, isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import { type DataPoint, inferType, type Sample, type SampleAttribute, sampleAttribute } from "../../otlp/sample.js";
import {
  anything,
  count,
  type Field,
  FieldError,
  listOf,
  oneOf,
  optional,
  real,
  record,
  text,
  whole,
  withDefault,
  within64Bits,
} from "./sample-fields.js";

const listOrEmpty = <Value>(field: Field<Value>) => withDefault(listOf(field), []);

const statedAttribute = record<SampleAttribute>({
  name: text,
  value: optional(anything),
  type: optional(oneOf(["string", "int", "double", "boolean", "string[]", "int[]", "double[]", "boolean[]", "any"])),
});

const attribute: Field<SampleAttribute> = (value, strict) => {
  // Nine tenths of a file are attributes with just these two keys, which need no search for a misspelt one.
  if (isJsonObject(value) && typeof value.name === "string" && value.value !== undefined && value.type === undefined) {
    if (!strict || Object.keys(value).length === 2) return sampleAttribute(value.name, within64Bits(value.value));
  }
  const stated = statedAttribute(value, strict);
  stated.type ??= inferType(stated.value);
  return stated;
};

const attributes = listOrEmpty(attribute);
const flags = withDefault(whole, 0);
const exemplars = listOrEmpty(
  record({ filtered_attributes: attributes, value: anything, timestamp: text, span_id: text, trace_id: text }),
);
const buckets = optional(record({ offset: whole, bucket_counts: listOf(count) }));
const totals = { attributes, count, sum: optional(real) };
const range = { min: optional(real), max: optional(real) };

const numberPoints = listOf(record({ attributes, value: anything, flags, exemplars }));
const histogramPoints = listOf(
  record({
    ...totals,
    bucket_counts: listOrEmpty(count),
    explicit_bounds: listOrEmpty(real),
    ...range,
    flags,
    exemplars,
  }),
);
const exponentialPoints = listOf(
  record({
    ...totals,
    scale: withDefault(whole, 0),
    zero_count: withDefault(count, 0),
    positive: buckets,
    negative: buckets,
    flags,
    ...range,
    zero_threshold: withDefault(real, 0),
    exemplars,
  }),
);

/** Points do not name their kind. Weaver reads those of an exponential histogram as a plain one's. */
const dataPoints: Field<DataPoint[]> = (value, strict) => {
  const has =
    (...keys: string[]) =>
    (point: Json) =>
      isJsonObject(point) && keys.some((key) => key in point);
  const points = isJsonArray(value) ? value : [];
  if (points.every(has("value")) || !points.some(has("count"))) return numberPoints(value, strict);
  const isExponential = strict && points.some(has("scale", "positive", "negative", "zero_count"));
  return (isExponential ? exponentialPoints : histogramPoints)(value, strict);
};

const spanEvent = record({ name: text, attributes });
const attributesOnly = record({ attributes });

const span = record({
  name: text,
  kind: oneOf(["internal", "server", "client", "producer", "consumer"]),
  status: optional(record({ code: oneOf(["unset", "ok", "error"]), message: withDefault(text, "") })),
  attributes,
  span_events: listOrEmpty(spanEvent),
  span_links: listOrEmpty(attributesOnly),
});

const metric = record({ name: text, instrument: text, unit: text, data_points: optional(dataPoints) });

const log = record({
  event_name: text,
  severity_number: optional(whole),
  severity_text: optional(text),
  body: optional(text),
  attributes,
  trace_id: optional(text),
  span_id: optional(text),
});

const scope = record({
  name: withDefault(text, ""),
  version: withDefault(text, ""),
  schema_url: withDefault(text, ""),
  attributes,
  dropped_attributes_count: withDefault(whole, 0),
});

const SAMPLES: Readonly<Record<string, Field<Sample>>> = {
  attribute: record({ attribute }),
  span: record({ span }),
  span_event: record({ span_event: spanEvent }),
  span_link: record({ span_link: attributesOnly }),
  resource: record({ resource: attributesOnly }),
  instrumentation_scope: record({ instrumentation_scope: scope }),
  metric: record({ metric }),
  log: record({ log }),
  profile: record({ profile: record({ original_payload_format: withDefault(text, ""), attributes }) }),
};

/** A sample as a file has it, checked and with its defaults filled in. Weaver lets misspelt keys pass; `strict` does not. */
export function sampleFromJson(object: JsonObject, strict: boolean): Sample {
  const keys = Object.keys(object);
  const [kind = ""] = keys;
  const read = keys.length === 1 ? getOwn(SAMPLES, kind) : undefined;
  if (!read) {
    const kinds = Object.keys(SAMPLES);
    const found = keys.slice(0, 4).map((key) => `\`${key.slice(0, 40)}\``);
    throw new SemgateError(`A sample has one key, which names its kind; this has ${found.join(", ") || "none"}.`, {
      help: (keys.length === 1 && didYouMean(kind, kinds)) || `The kinds are ${kinds.join(", ")}.`,
    });
  }
  try {
    return read(object, strict);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    throw new SemgateError(`In this sample, \`${error.path.slice(1)}\` ${error.message}.`, { help: error.help });
  }
}

// The fields of OTLP that samples are made of, or that we send. Decoders skip all others, as they skip unknown ones.
import { Descriptor } from "./descriptor.js";
import {
  type ExportRequest,
  type ExportResponse,
  type RetryInfo,
  type RpcStatus,
  SPAN_KINDS,
  STATUS_CODES,
} from "./messages.js";

const repeated = { repeated: true };
const oneOf = { oneOf: true };
const enumOf = (prefix: string, names: readonly (string | undefined)[]) => ({
  names: names.map((name = "unspecified") => `${prefix}_${name}`.toUpperCase()),
});

const SEVERITIES = ["trace", "debug", "info", "warn", "error", "fatal"].flatMap((name) =>
  ["", 2, 3, 4].map((step) => name + step),
);

export const ANY_VALUE = new Descriptor();
const KEY_VALUE = new Descriptor([1, "key", "string"], [2, "value", ANY_VALUE], [3, "keyStrindex", "int32"]);
ANY_VALUE.add(
  [1, "stringValue", "string", oneOf],
  [2, "boolValue", "bool", oneOf],
  [3, "intValue", "int64", oneOf],
  [4, "doubleValue", "double", oneOf],
  [5, "arrayValue", new Descriptor([1, "values", ANY_VALUE, repeated]), oneOf],
  [6, "kvlistValue", new Descriptor([1, "values", KEY_VALUE, repeated]), oneOf],
  [7, "bytesValue", "bytes", oneOf],
  [8, "stringValueStrindex", "int32", oneOf],
);

const attributes = (number: number) => [number, "attributes", KEY_VALUE, repeated] as const;

const SPAN = new Descriptor(
  [1, "traceId", "id"],
  [2, "spanId", "id"],
  [4, "parentSpanId", "id"],
  [5, "name", "string"],
  [6, "kind", "int32", enumOf("span_kind", SPAN_KINDS)],
  [7, "startTimeUnixNano", "fixed64"],
  [8, "endTimeUnixNano", "fixed64"],
  attributes(9),
  [11, "events", new Descriptor([2, "name", "string"], attributes(3)), repeated],
  [13, "links", new Descriptor(attributes(4)), repeated],
  [15, "status", new Descriptor([2, "message", "string"], [3, "code", "int32", enumOf("status_code", STATUS_CODES)])],
);

const EXEMPLAR = new Descriptor(
  [2, "timeUnixNano", "fixed64"],
  [3, "asDouble", "double", oneOf],
  [4, "spanId", "id"],
  [5, "traceId", "id"],
  [6, "asInt", "sfixed64", oneOf],
  [7, "filteredAttributes", KEY_VALUE, repeated],
);

const TIMES = [
  [2, "startTimeUnixNano", "fixed64"],
  [3, "timeUnixNano", "fixed64"],
] as const;

const NUMBER_POINT = new Descriptor(
  ...TIMES,
  [4, "asDouble", "double", oneOf],
  [5, "exemplars", EXEMPLAR, repeated],
  [6, "asInt", "sfixed64", oneOf],
  attributes(7),
  [8, "flags", "uint32"],
);

const HISTOGRAM_POINT = new Descriptor(
  ...TIMES,
  [4, "count", "fixed64"],
  [5, "sum", "double"],
  [6, "bucketCounts", "fixed64", repeated],
  [7, "explicitBounds", "double", repeated],
  [8, "exemplars", EXEMPLAR, repeated],
  attributes(9),
  [10, "flags", "uint32"],
  [11, "min", "double"],
  [12, "max", "double"],
);

const BUCKETS = new Descriptor([1, "offset", "sint32"], [2, "bucketCounts", "uint64", repeated]);

const EXPONENTIAL_POINT = new Descriptor(
  attributes(1),
  ...TIMES,
  [4, "count", "fixed64"],
  [5, "sum", "double"],
  [6, "scale", "sint32"],
  [7, "zeroCount", "fixed64"],
  [8, "positive", BUCKETS],
  [9, "negative", BUCKETS],
  [10, "flags", "uint32"],
  [11, "exemplars", EXEMPLAR, repeated],
  [12, "min", "double"],
  [13, "max", "double"],
  [14, "zeroThreshold", "double"],
);

const points = (point: Descriptor) => [1, "dataPoints", point, repeated] as const;
const TEMPORALITIES = enumOf("aggregation_temporality", [undefined, "delta", "cumulative"]);
const TEMPORALITY = [2, "aggregationTemporality", "int32", TEMPORALITIES] as const;

const METRIC = new Descriptor(
  [1, "name", "string"],
  [2, "description", "string"],
  [3, "unit", "string"],
  [5, "gauge", new Descriptor(points(NUMBER_POINT)), oneOf],
  [7, "sum", new Descriptor(points(NUMBER_POINT), TEMPORALITY, [3, "isMonotonic", "bool"]), oneOf],
  [9, "histogram", new Descriptor(points(HISTOGRAM_POINT), TEMPORALITY), oneOf],
  [10, "exponentialHistogram", new Descriptor(points(EXPONENTIAL_POINT), TEMPORALITY), oneOf],
  [11, "summary", new Descriptor(), oneOf],
);

const LOG_RECORD = new Descriptor(
  [1, "timeUnixNano", "fixed64"],
  [2, "severityNumber", "int32", enumOf("severity_number", [undefined, ...SEVERITIES])],
  [3, "severityText", "string"],
  [5, "body", ANY_VALUE],
  attributes(6),
  [9, "traceId", "id"],
  [10, "spanId", "id"],
  [11, "observedTimeUnixNano", "fixed64"],
  [12, "eventName", "string"],
);

const PROFILE = new Descriptor([9, "originalPayloadFormat", "string"], [11, "attributeIndices", "int32", repeated]);
const DICTIONARY = new Descriptor(
  [5, "stringTable", "string", repeated],
  [6, "attributeTable", new Descriptor([1, "keyStrindex", "int32"], [2, "value", ANY_VALUE]), repeated],
);

const RESOURCE = new Descriptor(attributes(1));
const SCOPE = new Descriptor([1, "name", "string"], [2, "version", "string"], attributes(3), [
  4,
  "droppedAttributesCount",
  "uint32",
]);

function request(suffix: string, itemsName: string, item: Descriptor): Descriptor<ExportRequest> {
  const scoped = new Descriptor([1, "scope", SCOPE], [2, itemsName, item, repeated], [3, "schemaUrl", "string"]);
  const ofResource = new Descriptor([1, "resource", RESOURCE], [2, `scope${suffix}`, scoped, repeated]);
  return new Descriptor([1, `resource${suffix}`, ofResource, repeated]);
}

export type Signal = {
  readonly name: string;
  readonly request: Descriptor<ExportRequest>;
  readonly httpPath: string;
  readonly grpcPath: string;
};

function signal(name: string, service: string, descriptor: Descriptor<ExportRequest>, version = "v1"): Signal {
  const grpcPath = `/opentelemetry.proto.collector.${service.toLowerCase()}.${version}.${service}Service/Export`;
  return { name, request: descriptor, httpPath: `/${version}/${name}`, grpcPath };
}

export const TRACES = signal("traces", "Trace", request("Spans", "spans", SPAN));
export const METRICS = signal("metrics", "Metrics", request("Metrics", "metrics", METRIC));
export const LOGS = signal("logs", "Logs", request("Logs", "logRecords", LOG_RECORD));
export const PROFILES = signal("profiles", "Profiles", request("Profiles", "profiles", PROFILE), "v1development");
PROFILES.request.add([2, "dictionary", DICTIONARY]);
export const SIGNALS = [TRACES, METRICS, LOGS, PROFILES];

const PARTIAL_SUCCESS = new Descriptor([1, "rejected", "int64"], [2, "errorMessage", "string"]);
// In JSON, each signal has its own name for the count.
PARTIAL_SUCCESS.alias("rejected", ["rejectedSpans", "rejectedDataPoints", "rejectedLogRecords", "rejectedProfiles"]);
export const EXPORT_RESPONSE = new Descriptor<ExportResponse>([1, "partialSuccess", PARTIAL_SUCCESS]);

const DETAIL = new Descriptor([1, "typeUrl", "string"], [2, "value", "bytes"]);
export const RPC_STATUS = new Descriptor<RpcStatus>(
  [1, "code", "int32"],
  [2, "message", "string"],
  [3, "details", DETAIL, repeated],
);

const DURATION = new Descriptor([1, "seconds", "int64"], [2, "nanos", "int32"]);
export const RETRY_INFO = new Descriptor<RetryInfo>([1, "retryDelay", DURATION]);
export const RETRY_INFO_TYPE = "type.googleapis.com/google.rpc.RetryInfo";

// OTLP's messages as both encodings decode to them, under their OTLP/JSON names. A field that was not sent is missing.
import type { Int64 } from "../json/value.js";

export type Integer = number | Int64;

export type AnyValue = {
  stringValue?: string;
  boolValue?: boolean;
  intValue?: Integer;
  doubleValue?: number;
  arrayValue?: { values?: AnyValue[] };
  kvlistValue?: { values?: KeyValue[] };
  bytesValue?: Uint8Array;
  /** Only profiles have a table of strings. Other signals take it for no value. */
  stringValueStrindex?: number;
};
export type KeyValue = { key?: string; keyStrindex?: number; value?: AnyValue };

export type Attributed = { attributes?: KeyValue[] };
export type Scope = Attributed & { name?: string; version?: string; droppedAttributesCount?: number };
export type Scoped = { scope?: Scope; schemaUrl?: string };
/** In hexadecimal. */
type Identified = { traceId?: string; spanId?: string };
type Timed = { startTimeUnixNano?: Integer; timeUnixNano?: Integer };

export type Span = Attributed &
  Identified & {
    parentSpanId?: string;
    name?: string;
    kind?: number;
    startTimeUnixNano?: Integer;
    endTimeUnixNano?: Integer;
    events?: (Attributed & { name?: string })[];
    links?: Attributed[];
    status?: { message?: string; code?: number };
  };

export type Measured = { asDouble?: number; asInt?: Integer };
export type Exemplar = Measured & Identified & Timed & { filteredAttributes?: KeyValue[] };
type Point = Attributed & Timed & { flags?: number; exemplars?: Exemplar[] };
type Distribution = Point & { count?: Integer; sum?: number; min?: number; max?: number };
export type Buckets = { offset?: number; bucketCounts?: Integer[] };

export type NumberPoint = Point & Measured;
export type HistogramPoint = Distribution & { bucketCounts?: Integer[]; explicitBounds?: number[] };
export type ExponentialPoint = Distribution & {
  scale?: number;
  zeroCount?: Integer;
  positive?: Buckets;
  negative?: Buckets;
  zeroThreshold?: number;
};

type Series<P> = { dataPoints?: P[]; aggregationTemporality?: number };

export type Metric = {
  name?: string;
  description?: string;
  unit?: string;
  gauge?: Series<NumberPoint>;
  sum?: Series<NumberPoint> & { isMonotonic?: boolean };
  histogram?: Series<HistogramPoint>;
  exponentialHistogram?: Series<ExponentialPoint>;
  summary?: object;
};

export type LogRecord = Attributed &
  Identified & {
    timeUnixNano?: Integer;
    observedTimeUnixNano?: Integer;
    severityNumber?: number;
    severityText?: string;
    body?: AnyValue;
    eventName?: string;
  };

export type Profile = { originalPayloadFormat?: string; attributeIndices?: number[] };

/** A request of any signal. */
export type ExportRequest = {
  resourceSpans?: { resource?: Attributed; scopeSpans?: (Scoped & { spans?: Span[] })[] }[];
  resourceMetrics?: { resource?: Attributed; scopeMetrics?: (Scoped & { metrics?: Metric[] })[] }[];
  resourceLogs?: { resource?: Attributed; scopeLogs?: (Scoped & { logRecords?: LogRecord[] })[] }[];
  resourceProfiles?: { resource?: Attributed; scopeProfiles?: (Scoped & { profiles?: Profile[] })[] }[];
  dictionary?: { stringTable?: string[]; attributeTable?: KeyValue[] };
};

export type ExportResponse = { partialSuccess?: { rejected?: Integer; errorMessage?: string } };

/** google.rpc.Status, the body of a refusal. */
export type RpcStatus = { code?: number; message?: string; details?: { typeUrl?: string; value?: Uint8Array }[] };

export type RetryInfo = { retryDelay?: { seconds?: Integer; nanos?: number } };

/** By their numbers in OTLP, in which 0 is an unspecified kind. */
export const SPAN_KINDS = [undefined, "internal", "server", "client", "producer", "consumer"] as const;
export const STATUS_CODES = ["unset", "ok", "error"] as const;

import { bodyText } from "./log-body.js";
import {
  type Attributed,
  type ExportRequest,
  type LogRecord,
  type Scoped,
  SPAN_KINDS,
  type Span,
  STATUS_CODES,
} from "./messages.js";
import { metricSample } from "./metric-samples.js";
import { writtenOutProfiles } from "./profile-dictionary.js";
import type { Sample, SampleLog, SampleScope, SampleSpan } from "./sample.js";
import { noteScope } from "./sample.js";
import { sampleAttributes, sampleId } from "./values.js";

function spanSample({ name = "", kind = 0, status, attributes, events = [], links = [] }: Span): SampleSpan {
  return {
    name,
    kind: SPAN_KINDS[kind] ?? "internal",
    status: status ? { code: STATUS_CODES[status.code ?? 0] ?? "unset", message: status.message ?? "" } : null,
    attributes: sampleAttributes(attributes),
    span_events: events.map((event) => ({ name: event.name ?? "", attributes: sampleAttributes(event.attributes) })),
    span_links: links.map((link) => ({ attributes: sampleAttributes(link.attributes) })),
  };
}

function logSample(record: LogRecord): SampleLog {
  return {
    event_name: record.eventName ?? "",
    severity_number: record.severityNumber ?? 0,
    severity_text: record.severityText ?? "",
    body: bodyText(record.body),
    attributes: sampleAttributes(record.attributes),
    trace_id: sampleId(record.traceId, 16),
    span_id: sampleId(record.spanId, 8),
  };
}

function scopeSample({ scope = {}, schemaUrl = "" }: Scoped): SampleScope {
  const { name = "", version = "", attributes, droppedAttributesCount = 0 } = scope;
  return {
    name,
    version,
    schema_url: schemaUrl,
    attributes: sampleAttributes(attributes),
    dropped_attributes_count: droppedAttributesCount,
  };
}

function batch<Signals extends Scoped>(
  resource: Attributed | undefined,
  scopes: readonly Signals[] | undefined,
  signalsOf: (scoped: Signals) => Sample[],
): Sample[] {
  const samples: Sample[] = resource ? [{ resource: { attributes: sampleAttributes(resource.attributes) } }] : [];
  for (const scoped of scopes ?? []) {
    const scope = scoped.scope && scopeSample(scoped);
    for (const sample of [...(scope?.attributes ?? []).map((attribute) => ({ attribute })), ...signalsOf(scoped)]) {
      if (scope) noteScope(sample, scope);
      samples.push(sample);
    }
  }
  return samples;
}

/** A batch for each resource: the resource, then scope by scope its attributes and signals. */
export function samplesFromRequest(request: ExportRequest): Sample[][] {
  const { resourceSpans = [], resourceMetrics = [], resourceLogs = [] } = request;
  return [
    ...resourceSpans.map(({ resource, scopeSpans }) =>
      batch(resource, scopeSpans, ({ spans = [] }) => spans.map((span) => ({ span: spanSample(span) }))),
    ),
    ...resourceMetrics.map(({ resource, scopeMetrics }) =>
      batch(resource, scopeMetrics, ({ metrics = [] }) => metrics.map((metric) => ({ metric: metricSample(metric) }))),
    ),
    ...resourceLogs.map(({ resource, scopeLogs }) =>
      batch(resource, scopeLogs, ({ logRecords = [] }) => logRecords.map((record) => ({ log: logSample(record) }))),
    ),
    ...writtenOutProfiles(request).map(({ resource, scopeProfiles }) =>
      batch(resource, scopeProfiles, ({ profiles }) =>
        profiles.map(({ originalPayloadFormat = "", attributes }) => ({
          profile: { original_payload_format: originalPayloadFormat, attributes: sampleAttributes(attributes) },
        })),
      ),
    ),
  ].filter((samples) => samples.length > 0);
}

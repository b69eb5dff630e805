import type { JsonObject } from "../../json/value.js";

const text = { type: "string" };
const whole = { type: "integer" };
const orNull = (type: string) => ({ type: [type, "null"] });
const named = (name: string) => ({ $ref: `#/definitions/${name}` });
const listOf = (items: JsonObject) => ({ type: "array", items });
const record = (properties: JsonObject, ...required: string[]) => ({ type: "object", properties, required });

const attributes = listOf(named("attribute"));
const VALUE_TYPES = ["string", "int", "double", "boolean"].flatMap((type) => [type, `${type}[]`]);

const point = record({
  attributes,
  value: { description: "Of a counter or a gauge." },
  count: { ...whole, description: "Of a histogram." },
  sum: orNull("number"),
  min: orNull("number"),
  max: orNull("number"),
  bucket_counts: listOf(whole),
  explicit_bounds: listOf(orNull("number")),
  flags: whole,
  exemplars: listOf(
    record({ filtered_attributes: attributes, value: {}, timestamp: text, span_id: text, trace_id: text }),
  ),
});

const KINDS = {
  attribute: record(
    {
      name: text,
      value: {},
      type: { description: "That of the value if not given.", enum: [...VALUE_TYPES, "any", null] },
    },
    "name",
  ),
  span: record(
    {
      name: text,
      kind: { enum: ["internal", "server", "client", "producer", "consumer"] },
      status: { ...record({ code: { enum: ["unset", "ok", "error"] }, message: text }, "code"), ...orNull("object") },
      attributes,
      span_events: listOf(named("span_event")),
      span_links: listOf(named("span_link")),
    },
    "name",
    "kind",
  ),
  span_event: record({ name: text, attributes }, "name"),
  span_link: record({ attributes }),
  resource: record({ attributes }),
  instrumentation_scope: record({
    name: text,
    version: text,
    schema_url: text,
    attributes,
    dropped_attributes_count: whole,
  }),
  metric: record(
    { name: text, instrument: text, unit: text, data_points: { ...listOf(point), ...orNull("array") } },
    "name",
    "instrument",
    "unit",
  ),
  log: record(
    {
      event_name: text,
      severity_number: orNull("integer"),
      severity_text: orNull("string"),
      body: orNull("string"),
      attributes,
      trace_id: orNull("string"),
      span_id: orNull("string"),
    },
    "event_name",
  ),
  profile: record({ original_payload_format: text, attributes }),
};

export const SAMPLE_SCHEMA: JsonObject = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Sample",
  description: "A piece of telemetry for live check. Its one key names its kind.",
  oneOf: Object.keys(KINDS).map((kind) => ({ ...record({ [kind]: named(kind) }, kind), additionalProperties: false })),
  definitions: KINDS,
};

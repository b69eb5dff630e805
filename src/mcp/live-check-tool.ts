import { z } from "zod";
import type { Snapshot } from "../explorer/snapshot.js";
import { SemgateError } from "../findings/semgate-error.js";
import { isJsonArray, isJsonObject, type Json, type JsonObject } from "../json/value.js";
import { checkSamples } from "../live/check-samples.js";
import { sampleFromJson } from "../live/input/sample-shapes.js";
import type { LiveCheckOptions } from "../live/live-check.js";
import type { Sample } from "../otlp/sample.js";
import { optional, pager, type Tool, tool } from "./tool.js";

const SAMPLES = `Each has one key, which names its kind. An attribute is {"name","value"}, with "type":"double" for a whole double.
{"attribute":{"name":"http.route","value":"/cart"}}
{"span":{"name":"GET /cart","kind":"server","attributes":[...]}}
{"metric":{"name":"db.client.operation.duration","instrument":"histogram","unit":"s","data_points":[{"count":1,"attributes":[...]}]}}
{"log":{"event_name":"exception","attributes":[...]}}
{"resource":{"attributes":[...]}}`;

function readSample(written: unknown, place: number, strict: boolean): Sample {
  try {
    return sampleFromJson(written as JsonObject, strict);
  } catch (error) {
    if (!(error instanceof SemgateError)) throw error;
    throw new SemgateError(`samples[${place}]: ${error.message}`, { help: error.help });
  }
}

const objectsIn = (list: Json | undefined): JsonObject[] => (isJsonArray(list) ? list.filter(isJsonObject) : []);

function adviceOn({ live_check_result: result }: JsonObject): JsonObject[] {
  const advice = isJsonObject(result) ? objectsIn(result.all_advice) : [];
  return advice.map(({ id, level, message }) => ({ id, level, message }));
}

const attributeEntries = (attributes: readonly JsonObject[]): JsonObject[] =>
  attributes
    .map((attribute) => ({ name: attribute.name, findings: adviceOn(attribute) }))
    .filter(({ findings }) => findings.length > 0);

/** One entry for a sample that has advice, and one for each of a span's events and links that has. */
function entriesOf(type: string, node: JsonObject): JsonObject[] {
  if (type === "attribute") return attributeEntries([node]);
  const points = objectsIn(node.data_points);
  const parts = [node, ...points, ...points.flatMap(({ exemplars }) => objectsIn(exemplars))];
  const findings = parts.flatMap(adviceOn);
  const attributes = attributeEntries(parts.flatMap((part) => objectsIn(part.attributes ?? part.filtered_attributes)));
  const own = {
    name: type === "metric" || type === "instrumentation_scope" ? node.name : undefined,
    type,
    findings: findings.length > 0 || type === "span" || type === "metric" ? findings : undefined,
    attribute_findings: attributes.length > 0 || type === "span" ? attributes : undefined,
  };
  return [
    ...(findings.length + attributes.length > 0 ? [own] : []),
    ...objectsIn(node.span_events).flatMap((event) => entriesOf("span_event", event)),
    ...objectsIn(node.span_links).flatMap((link) => entriesOf("span_link", link)),
  ];
}

export function liveCheckTool(
  current: () => Promise<Snapshot>,
  advice: (asWeaver: boolean) => Promise<LiveCheckOptions>,
): Tool {
  const page = pager(100, 1000);
  const shape = {
    samples: z.array(z.looseObject({})).describe(SAMPLES),
    output: optional(
      z.enum(["full", "findings_only"]),
      "`full`, the default, gives every sample back with its advice. `findings_only` is much shorter, and comes in pages.",
    ),
    thorough: optional(
      z.boolean(),
      "Give all the advice of `semgate live-check`, which also finds the attributes that a span lacks.",
    ),
    ...page.shape,
  };
  const description =
    "Check samples of telemetry against the registry: names, types, units, deprecations and missing attributes.";
  return tool("live_check", description, shape, async ({ samples: written, output, thorough, ...paging }) => {
    const asWeaver = !thorough;
    const samples = written.map((sample, place) => readSample(sample, place, !asWeaver));
    const options = { ...(await advice(asWeaver)), asWeaver, v2: true, statistics: false };
    await checkSamples((await current()).registry, samples, options);
    if (output !== "findings_only") return samples;
    const entries = samples.flatMap((sample) =>
      Object.entries(sample).flatMap(([type, node]) => entriesOf(type, node)),
    );
    const { items, next_offset } = page.cut(entries, paging);
    return {
      findings: items,
      total_samples_checked: samples.length,
      samples_with_findings: entries.length,
      next_offset,
    };
  });
}

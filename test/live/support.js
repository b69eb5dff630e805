import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { checkedRegistry } from "../../src/live/checked-registry.js";
import { readSamples } from "../../src/live/input/read-samples.js";
import { startLiveCheck } from "../../src/live/live-check.js";
import { sampleAttribute } from "../../src/otlp/sample.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { openLocation } from "../../src/source/open-location.js";
import { projectRoot, workspace, writeFiles } from "../support/workspace.js";

export const exampleFolder = path.join(projectRoot, "examples/live");

export async function registryAt(folder, v2) {
  const { registry, findings } = await loadRegistry(await openLocation(folder, {}));
  if (!registry) throw new Error(findings.map(({ message }) => message).join("\n"));
  return checkedRegistry(registry, v2);
}

export const library = await registryAt(path.join(exampleFolder, "model"));

/** A registry of `groups:`, given as values. */
export const registryOf = (groups, v2) => registryAt(workspace({ "model.yaml": JSON.stringify({ groups }) }), v2);

export const attributes = (values) => Object.entries(values).map(([name, value]) => sampleAttribute(name, value));
export const attribute = (name, value = null) => ({ attribute: sampleAttribute(name, value) });
export const resource = (values) => ({ resource: { attributes: attributes(values) } });
export const span = (kind, values, name = "work") => ({
  span: { name, kind, status: null, attributes: attributes(values), span_events: [], span_links: [] },
});
export const event = (name, values = {}) => ({ log: { event_name: name, attributes: attributes(values) } });
export const metric = (name, instrument, unit, points = []) => ({
  metric: { name, instrument, unit, data_points: points },
});

export async function reportOn(registry, samples, options) {
  const check = await startLiveCheck(registry, options);
  check.check({ samples });
  return check.report();
}

/** Each finding as `id subject`, then the attribute that it names if that is another. */
export const summarize = ({ findings }) =>
  findings
    .map(({ id, subject, context }) => [...new Set([id, subject.name, context.attribute_key ?? id])].join(" "))
    .sort();

/** The batches in `content`, read in chunks of `size` bytes. */
export async function batchesIn(content, options = {}, size = Number.POSITIVE_INFINITY) {
  async function* chunks() {
    const bytes = Buffer.from(content);
    for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
  }
  const batches = [];
  for await (const batch of readSamples(chunks(), { label: "in", ...options })) batches.push(batch);
  return batches;
}

export const samplesIn = async (...args) => (await batchesIn(...args)).flatMap(({ samples }) => samples);

const define = (id, type = "string") => ({ id, type, brief: "b", stability: "stable", examples: ["x"] });
export const group = (type, id, fields) => ({ id, type, brief: "b", stability: "stable", ...fields });
export const defining = (...names) =>
  group("attribute_group", "registry.all", { attributes: names.map((name) => define(name)) });
export const refs = (required, others = []) => [
  ...required.map((ref) => ({ ref, requirement_level: "required" })),
  ...others.map((ref) => ({ ref })),
];
export const adviceOn = (sample) => Object.values(sample)[0].live_check_result.all_advice;
export const idsOn = (sample) => adviceOn(sample).map(({ id }) => id);

/** A registry of one `definition/2` file, given as values. What the format demands is filled in. */
export function registryV2({ attributes = {}, component, ...sections }, v2 = true) {
  const described = (fields) => ({ brief: "b", stability: "stable", ...fields });
  const member = (value) => described(typeof value === "string" ? { id: value, value } : value);
  const typed = (type) => (Array.isArray(type) ? { type: { members: type.map(member) } } : { type });
  const defaults = {
    spans: { kind: "client", name: { note: "n" } },
    metrics: { instrument: "counter", unit: "1" },
    attribute_groups: { visibility: "public" },
  };
  const lists = Object.entries(sections).map(([section, list]) => [
    section,
    list.map((each) => (section.endsWith("refinements") ? each : described({ ...defaults[section], ...each }))),
  ]);
  const model = {
    file_format: "definition/2",
    attributes: Object.entries(attributes).map(([key, type]) => described({ key, ...typed(type) })),
    ...Object.fromEntries(lists),
    component,
  };
  const manifest = JSON.stringify({ schema_url: "https://example.com/shop/1.0.0" });
  // Several tests share it, so it goes only with the temporary folder of the whole run.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "registry-"));
  writeFiles(folder, { "model.yaml": JSON.stringify(model), "manifest.yaml": manifest });
  return registryAt(folder, v2);
}

export const scope = (name, values = {}) => ({
  instrumentation_scope: { name, version: "1.0", schema_url: "", attributes: attributes(values) },
});
export const point = (values) => ({ attributes: attributes(values), value: 1, exemplars: [] });

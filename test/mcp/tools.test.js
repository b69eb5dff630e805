import path from "node:path";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { expect, test } from "vitest";
import { loadRegistry, openLocation } from "../../src/index.js";
import { mcpServer } from "../../src/mcp/server.js";
import { editable, fixtures } from "../explorer/support.js";
import { asFiles, attribute, registryGroup } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { clientOn } from "./support.js";

async function connect(location = path.join(fixtures, "model")) {
  const { registry } = await loadRegistry(await openLocation(location));
  const gate = async () => ({ options: { registry: location } });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await mcpServer({ registry, separator: ".", gate, advice: async () => ({}) }).connect(far);
  return clientOn(near);
}

test("Weaver's eight tools are there with their arguments, and three more", async () => {
  const { tools } = await (await connect()).client.listTools();
  expect(
    Object.fromEntries(tools.map(({ name, inputSchema }) => [name, Object.keys(inputSchema.properties).join(" ")])),
  ).toEqual({
    search: "query type stability limit offset full dependencies",
    get_attribute: "key",
    get_metric: "name",
    get_span: "type",
    get_event: "name",
    get_entity: "type",
    browse_namespace: "prefix limit offset",
    live_check: "samples output thorough limit offset",
    validate: "baseline limit offset",
    diff: "baseline namespace limit offset",
    explain: "rule",
  });
});

test("definitions are found, and a misspelt name gets a suggestion", async () => {
  const call = await connect();
  expect(await call("get_attribute", { key: "parcel.label" })).toMatchObject({ type: "template[string]" });
  expect(await call("get_entity", { type: "depot" })).toMatchObject({ identity: [{ key: "depot.name" }] });
  expect(await call("get_metric", { name: "parcel.delivery.duraton" })).toEqual({
    error: "Metric 'parcel.delivery.duraton' not found in registry. Did you mean `parcel.delivery.duration`?",
  });
  expect(await call("search", { query: "wieght", type: null })).toEqual({
    results: [],
    count: 0,
    total: 0,
    did_you_mean: ["parcel.weight"],
  });
  expect(await call("search")).toMatchObject({ count: 11, total: 11 });
  expect(await call("browse_namespace", { prefix: "parcel.", limit: 2 })).toEqual({
    prefix: "parcel",
    sub_namespaces: ["parcel.delivery"],
    attributes: [{ key: "parcel.id", brief: "The number on the label.", stability: "stable" }],
    total_attribute_count: 5,
    max_depth: 2,
    next_offset: 2,
  });
});

test("what a dependency offers is found, and what it hides is not", async () => {
  const { folder, edit } = editable();
  edit(
    "platform/attributes.yaml",
    "examples: [acme]",
    "examples: [acme], annotations: { dependency_resolution: { exclude: true } }",
  );
  const call = await connect(path.join(folder, "model"));
  expect((await call("get_attribute", { key: "platform.region" })).provenance.source).toBe(
    "https://example.com/platform/2.0.0",
  );
  expect((await call("get_attribute", { key: "platform.tenant" })).error).toContain("not found");
  expect((await call("search", { query: "platform" })).total).toBe(0);
  const { results } = await call("search", { query: "platform", dependencies: true });
  expect(results.map(({ key }) => key)).toEqual(["platform.markup", "platform.region"]);
});

test("pages add up to the whole, and a long one is abridged", async () => {
  const attributes = Array.from({ length: 45 }, (_, n) => attribute(`a.n${100 + n}`, { note: "Long. ".repeat(200) }));
  const call = await connect(workspace(asFiles({ "a.yaml": { groups: [registryGroup("a", attributes)] } })));
  const pages = [await call("search", {})];
  while (pages.at(-1).next_offset) pages.push(await call("search", { offset: pages.at(-1).next_offset }));
  expect(pages.flatMap(({ results }) => results.map(({ key }) => key))).toEqual(attributes.map(({ id }) => id));
  expect(pages.map(({ results, abridged }) => ["note" in results[0], abridged === undefined])).toEqual([
    [false, false],
    [false, false],
    [true, true],
  ]);
  expect((await call("search", { full: true })).results[0].note).toContain("Long.");
});

test("live_check leaves no advice out of its short form", async () => {
  const call = await connect();
  const point = { count: 1, attributes: [{ name: "parcel.id", value: 1 }] };
  const samples = [
    { attribute: { name: "parcel.id", value: "P-1" } },
    { metric: { name: "parcel.delivery.duration", instrument: "histogram", unit: "min", data_points: [point] } },
    { log: { event_name: "parcel.lost" } },
  ];
  const full = await call("live_check", { samples });
  expect(full[0].attribute.live_check_result).toEqual({ all_advice: [], highest_advice_level: null });
  const short = await call("live_check", { samples, output: "findings_only" });
  expect(short).toMatchObject({
    total_samples_checked: 3,
    samples_with_findings: 2,
    findings: [
      {
        type: "metric",
        attribute_findings: [{ name: "parcel.id", findings: [{ id: "type_mismatch", level: "violation" }] }],
      },
      { type: "log", findings: [{ id: "missing_event" }] },
    ],
  });
  const messages = (answer) =>
    JSON.stringify(answer)
      .match(/"message":"[^"]*"/g)
      .sort();
  expect(messages(short)).toEqual(messages(full));
});

test("a thorough live_check finds what a span lacks", async () => {
  const call = await connect();
  const attributes = [
    { name: "parcel.delivery.method", value: "door" },
    { name: "courier.vehicle", value: "van" },
  ];
  const input = { samples: [{ span: { name: "deliver", kind: "client", attributes } }], output: "findings_only" };
  expect(JSON.stringify(await call("live_check", input))).not.toContain("parcel.id");
  expect(JSON.stringify(await call("live_check", { ...input, thorough: true }))).toContain("parcel.id");
});

test("an agent sees its own edit at once", async () => {
  const { folder, edit } = editable();
  const call = await connect(path.join(folder, "model"));
  const baseline = path.join(folder, "previous");
  const failed = await call("validate", { baseline });
  expect(failed).toMatchObject({ passed: false, needed_bump: "major" });
  const unit = failed.findings.find(({ id }) => id === "compatibility_metric_changed_unit");
  expect(unit).toMatchObject({
    level: "violation",
    at: expect.stringMatching(/signals\.yaml:5:11$/),
    help: expect.any(String),
  });
  expect(await call("explain", { rule: unit.id })).toMatchObject({
    set: "compatibility",
    avoid: expect.stringContaining("unit"),
  });
  expect(await call("diff", { baseline, limit: 1 })).toMatchObject({
    changes: [{ kind: "metric", name: "parcel.delivery.duration", breaking: true, rules: [unit.id] }],
    total: 2,
    next_offset: 1,
  });

  edit("model/signals.yaml", "unit: min", "unit: s");
  expect(await call("get_metric", { name: "parcel.delivery.duration" })).toMatchObject({ unit: "s" });
  expect(await call("validate", { baseline })).toMatchObject({ passed: true, needed_bump: "minor" });
  edit("model/signals.yaml", "ref: depot.name", "ref: depot.nmae");
  expect((await call("search", {})).error).toMatch(/signals\.yaml:\d+:\d+: The registry no longer resolves/);
  expect(await call("validate", {})).toMatchObject({ passed: false, baseline: null });
  edit("model/signals.yaml", "ref: depot.nmae", "ref: depot.name");
  expect((await call("search", {})).total).toBe(11);
});

test.each([
  ["get_span", {}, "type"],
  ["search", { limit: -1 }, "limit"],
  ["no_such_tool", {}, "not found"],
  ["live_check", { samples: [{ span: { name: "x" } }] }, "samples[0]: In this sample, `span.kind`"],
  ["diff", {}, "There is no baseline"],
  ["validate", { baseline: "./nowhere" }, "nowhere"],
  ["validate", { baseline: "https://example.com/registry.zip" }, "takes no URL"],
  ["explain", { rule: "compatibility_metric_changed_unti" }, "Did you mean `compatibility_metric_changed_unit`?"],
])("a bad call of %s is an error result", async (name, input, cause) => {
  const call = await connect();
  expect((await call(name, input)).error).toContain(cause);
  expect((await call("search", {})).total).toBe(11);
});

import path from "node:path";
import { expect, test } from "vitest";
import { loadAdvicePolicies } from "../../src/live/advice/custom.js";
import { samplesFromOtlpJson } from "../../src/otlp/decode-json.js";
import { withScopeSamples } from "../../src/otlp/sample.js";
import { liveHtmlReport } from "../../src/report/live/html.js";
import { liveTextReport } from "../../src/report/live/text.js";
import { workspace } from "../support/workspace.js";
import { idsOn, metric, point, refs, registryAt, registryV2, reportOn, resource, scope, summarize } from "./support.js";

const shop = await registryV2({
  attributes: { "till.id": "string", "till.list": "string[]", "till.any": "any" },
  entities: [{ type: "till", identity: refs(["till.id"]) }],
  metrics: ["till.sales", "till.refunds"].map((name) => ({ name, entity_associations: ["till"] })),
});
const text = (stringValue) => ({ stringValue });
const spansFrom = (name, key, value) => ({
  scope: { name, version: "2.1", attributes: [{ key: "till.id", value: text("t") }] },
  spans: [{ name: "s", attributes: [{ key, value }] }],
});
const received = (...scopeSpans) =>
  samplesFromOtlpJson({
    resourceSpans: [{ resource: { attributes: [{ key: "till.id", value: text("r") }] }, scopeSpans }],
  }).flat();

test("a problem belongs to its scope, and the reports group by it", async () => {
  const samples = received(...["web", "db", "web"].map((name) => spansFrom(name, "till.id", { intValue: 1 })));
  const report = await reportOn(shop, samples);
  expect(report.findings.map(({ scope, count, example }) => [scope, count, example.scope_version])).toEqual([
    ["web", 2, "2.1"],
    ["db", 1, "2.1"],
  ]);
  expect(report.summary.checked).toBe(11);
  expect(liveTextReport(report)).toContain("Scope web 2.1\n  violation  type_mismatch\n    2×  Attribute `till.id`");
  expect(liveHtmlReport(report, [])).toContain("<h3><code>db</code>");
});

test("a scope is a sample of its own only where that is asked for", () => {
  const samples = received(spansFrom("web", "a", text("b")));
  const kinds = (list) => list.flatMap(Object.keys);
  expect(kinds(samples)).toEqual(["resource", "attribute", "span"]);
  expect(kinds(withScopeSamples(samples))).toEqual(["resource", "instrumentation_scope", "span"]);
});

test("a fault of the resource is one problem, whichever metrics and scopes show it", async () => {
  const sent = (name) => [scope(name), metric(name, "counter", "1")];
  const { findings } = await reportOn(shop, [resource({}), ...sent("till.sales"), ...sent("till.refunds")]);
  expect(findings).toMatchObject([{ subject: { kind: "entity", name: "till" }, count: 2, scope: undefined }]);
});

test("policies see the scope, the resource and the entities", async () => {
  const policy = `package live_check_advice
deny contains {"id": "seen", "level": "information", "message": "m", "context": context} if {
  input.sample.span
  context := {"scope": input.instrumentation_scope.name, "resource": input.resource.attributes[0].value,
    "entity": data.entities[data.schema_url].till.identity[0].key}
}
deny contains {"id": "on_scope", "level": "information", "message": "m"} if input.sample.instrumentation_scope`;
  const policies = await loadAdvicePolicies(workspace({ "a.rego": policy }));
  const { findings } = await reportOn(shop, received(spansFrom("web", "till.id", text("t"))), { policies });
  expect(findings.map(({ id, context }) => [id, context])).toEqual([
    ["on_scope", {}],
    ["seen", { scope: "web", resource: "r", entity: "till.id" }],
  ]);
});

test.each([
  ["till.id", { kvlistValue: {} }, "a map"],
  ["till.id", { bytesValue: "AA==" }, "bytes"],
  ["till.id", { arrayValue: {} }, "an empty list"],
  ["till.list", { arrayValue: { values: [text("a"), { intValue: 1 }] } }, "a mixed list"],
  ["till.list", { arrayValue: { values: [text("a"), { kvlistValue: {} }] } }, "a nested list"],
  ["till.list", { arrayValue: {} }, undefined],
  ["till.any", { kvlistValue: {} }, undefined],
  ["till.id", {}, undefined],
])("%s sent as %j is found to be %s", async (key, value, type) => {
  const samples = () => received(spansFrom("web", key, text("fine")), spansFrom("web", key, value)).toSpliced(2, 1);
  const { findings } = await reportOn(shop, samples());
  expect(findings.map(({ context }) => context.attribute_type)).toEqual(type ? [type] : []);
  expect((await reportOn(shop, samples(), { asWeaver: true })).statistics.total_advisories).toBe(0);
});

test("a dependency's entities count, as do single imports, narrowed imports and added members", async () => {
  const described = { brief: "b", stability: "stable" };
  const file = (fields) => JSON.stringify({ file_format: "definition/2", ...fields });
  const counter = (name, fields) => ({ name, instrument: "counter", unit: "1", ...described, ...fields });
  const members = (...ids) => ({ members: ids.map((id) => ({ id, value: id, ...described })) });
  const folder = workspace({
    "lib/manifest.yaml": JSON.stringify({ schema_url: "https://example.com/lib/1.0.0" }),
    "lib/model.yaml": file({
      attributes: [
        ...["kiln.id", "kiln.zone", "kiln.load"].map((key) => ({ key, type: "string", ...described })),
        { key: "kiln.fuel", type: members("wood"), ...described },
      ],
      entities: [{ type: "kiln", identity: refs(["kiln.id"]), ...described }],
      metrics: [counter("kiln.firings", { attributes: refs(["kiln.zone"]) })],
    }),
    "app/manifest.yaml": JSON.stringify({
      schema_url: "https://example.com/app/1.0.0",
      dependencies: [{ schema_url: "https://example.com/lib/1.0.0", registry_path: "../lib" }],
    }),
    "app/model.yaml": file({
      imports: { attributes: ["kiln.load"], metrics: [{ name: "kiln.firings", exclude_attributes: ["kiln.zone"] }] },
      metrics: [
        counter("app.burns", {
          attributes: [{ ref: "kiln.fuel", type: members("gas") }],
          entity_associations: ["kiln"],
        }),
      ],
    }),
  });
  const app = await registryAt(path.join(folder, "app"), true);
  const samples = () => [
    resource({ "kiln.load": "full" }),
    metric("kiln.firings", "counter", "1", [point({}), point({ "kiln.zone": "z" })]),
    metric(
      "app.burns",
      "counter",
      "1",
      ["gas", "wood", "coal"].map((fuel) => point({ "kiln.fuel": fuel })),
    ),
  ];
  const report = await reportOn(app, samples());
  expect(summarize(report)).toEqual([
    "entity_required_attribute_not_present kiln kiln.id",
    "undefined_enum_variant kiln.fuel",
    "unexpected_attribute kiln.firings kiln.zone",
  ]);
  expect(report.findings.at(-1)).toMatchObject({ count: 1, help: "Its members are `gas`, `wood`." });
  const [imported, , burns] = samples();
  await reportOn(app, [imported, burns], { asWeaver: true });
  expect([idsOn({ node: imported.resource.attributes[0] }), idsOn(burns)]).toEqual([
    [],
    ["entity_required_attribute_not_present"],
  ]);
});

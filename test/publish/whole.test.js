import fc from "fast-check";
import { expect, test } from "vitest";
import { normalizedDocument } from "../../src/document/normalized.js";
import { packageRegistry, stringifyJson } from "../../src/index.js";
import { attribute, load, manifest, metric, registryGroup, resolved } from "../support/registry.js";

const definitionsOf = (registry) => JSON.parse(stringifyJson(normalizedDocument(registry).definitions));
const signal = (type, name, more) => ({
  id: `${type}.${name}`,
  type,
  stability: "stable",
  brief: "A signal.",
  ...more,
});
const body = {
  id: "b",
  type: "map",
  requirement_level: "required",
  fields: [{ id: "n", type: "double", examples: [0.5], requirement_level: "opt_in" }],
};

const base = {
  "base/manifest.yaml": manifest("base"),
  "base/a.yaml": {
    groups: [
      registryGroup("b", [
        attribute("b.id", { tag: "t" }),
        attribute("b.mode", { type: { members: [{ id: "one" }] } }),
      ]),
      metric("b.runs", [{ ref: "b.id", brief: "Of a run." }, { ref: "b.mode" }]),
      signal("entity", "host", { name: "host", attributes: [{ ref: "b.id", role: "identifying" }] }),
    ],
  },
};

/** Each uses something that Weaver's resolved file has no place for. */
const FILES = [
  { groups: [signal("event", "a.said", { name: "a.said", body, display_name: "Said" })] },
  {
    groups: [
      signal("span", "a.call", {
        span_kind: "client",
        events: ["a.said"],
        attributes: [{ ref: "a.id", tag: "x" }],
        constraints: [{ any_of: ["a.id"] }],
      }),
    ],
  },
  {
    groups: [
      signal("span", "a.unstated", {
        stability: undefined,
        name: "call",
        attributes: [attribute("a.unstated", { stability: undefined })],
      }),
    ],
  },
  {
    groups: [
      metric(
        "a.borrows",
        [
          { ref: "b.id", note: "Ours." },
          { ref: "b.mode", type: { members: [{ id: "two" }] } },
        ],
        { entity_associations: ["host"] },
      ),
    ],
  },
  { groups: [metric("a.extends", [], { extends: "metric.b.runs", exclude_attributes: ["b.mode"] })] },
  { groups: [signal("entity", "big", { name: "big.host", extends: "entity.host", entity_associations: ["host"] })] },
  { groups: [registryGroup("p", [{ ref: "a.id", prefix: true }], { prefix: "p" })] },
  { groups: [signal("scope", "a", { attributes: [{ ref: "a.id" }] }), signal("metric_group", "a", { unit: "s" })] },
  {
    file_format: "definition/2",
    metric_refinements: [{ id: "finer", ref: "b.runs" }],
    entity_refinements: [{ id: "linux", ref: "host" }],
  },
  {
    file_format: "definition/2",
    spans: [
      {
        type: "a.named",
        kind: "server",
        name: { templates: ["go {a.id}"] },
        stability: "beta",
        brief: "B.",
        attributes: [{ ref: "a.id" }],
      },
    ],
    span_refinements: [{ id: "a.finer", ref: "a.named" }],
  },
  {
    groups: [
      signal("span", "a.base", { span_kind: "client" }),
      signal("span", "a.child", { span_kind: "client", extends: "span.a.base" }),
    ],
  },
  { imports: { metrics: ["b.*"], attributes: ["b.mode"] } },
  {
    component: {
      resource: { entities: ["host"], attributes: [{ ref: "a.id", value: "x" }] },
      instrumentation_scope: { attributes: [{ ref: "b.mode" }] },
    },
  },
];

const appWith = (files) => ({
  ...base,
  "app/manifest.yaml": manifest("app", ["base"]),
  "app/a.yaml": { groups: [registryGroup("a", [attribute("a.id")])] },
  ...Object.fromEntries(files.map((file, index) => [`app/${index}.yaml`, file])),
});

test("a registry and its package are equal in every field", async () => {
  const property = fc.asyncProperty(fc.subarray(FILES), async (files) => {
    const { registry } = await resolved(appWith(files), { at: "app" });
    const packaged = await resolved(packageRegistry(registry).files);
    expect(definitionsOf(packaged.registry)).toEqual(definitionsOf(registry));
  });
  await fc.assert(property, { seed: 14, numRuns: 25, examples: [[FILES]] });
});

test.each([
  [/(?<=semgate_model:\s+format_version: )1/, "2", "This package needs a later semgate."],
  ["requirement_level: opt_in", "requirement_level: never", "`requirement_level` cannot be `never`."],
])("a package is refused where %s is %s", async (from, to, text) => {
  const { files } = packageRegistry((await resolved(appWith(FILES.slice(0, 1)), { at: "app" })).registry);
  const { problems } = await load({ ...files, "manifest.yaml": files["manifest.yaml"].replace(from, to) });
  expect(problems).toEqual([expect.stringMatching(/^manifest_invalid manifest.yaml:\d+:/)]);
  expect(problems[0]).toContain(text);
});

test("the public edition names no private library, and no private member as a fixed value", async () => {
  const hidden = { annotations: { visibility: "private" } };
  const members = [{ id: "open" }, { id: "secret", ...hidden }];
  const files = appWith([
    { groups: [registryGroup("m", [attribute("a.mode", { type: { members }, examples: undefined })])] },
    { component: { resource: { attributes: [{ ref: "a.mode", value: "secret" }] } } },
  ]);
  const scope = { name: "secret.scope", attributes: [{ ref: "b.id" }] };
  files["base/c.yaml"] = { component: { name: "secret", instrumentation_scope: scope, ...hidden } };
  const { registry } = await resolved(files, { at: "app" });
  expect(packageRegistry(registry).files["manifest.yaml"]).toContain("secret.scope");
  const edition = packageRegistry(registry, { publicOnly: true }).files;
  expect(Object.values(edition).join()).not.toContain("secret");
  const { component } = (await resolved(edition)).registry;
  expect([component.scopes.length, component.resource.attributes[0].name]).toEqual([1, "a.mode"]);
});

test("the public edition names no private parent, and no private attribute in a span's name", async () => {
  const hidden = { annotations: { visibility: "private" } };
  const span_name = { templates: ["go {a.secret}", "go"] };
  const groups = [
    metric("a.secret.runs", [], hidden),
    metric("a.open", [], { extends: "metric.a.secret.runs" }),
    signal("span", "a.go", { span_kind: "client", span_name, attributes: [attribute("a.secret", hidden)] }),
  ];
  const { files } = packageRegistry((await resolved(appWith([{ groups }]), { at: "app" })).registry, {
    publicOnly: true,
  });
  expect(Object.values(files).join()).not.toContain("secret");
  const { v2 } = await resolved(files);
  expect(v2.registry.spans[0].name.templates).toMatchObject([{ pattern: "go" }]);
  expect(v2.refinements.metrics).toMatchObject([{ name: "a.open" }]);
});

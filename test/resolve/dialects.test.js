import { expect, test } from "vitest";
import { beforeResolutionInputs } from "../../src/document/before-resolution.js";
import { documentV2, stringifyJson } from "../../src/index.js";
import { attribute, metric, registryGroup, resolved } from "../support/registry.js";

const base = {
  groups: [registryGroup("shop", [attribute("shop.id"), attribute("shop.size", { type: "int", examples: 3 })])],
};

test("a reference overrides fields through `extends`, and the lineage says which", async () => {
  const common = {
    id: "common",
    type: "attribute_group",
    brief: "b",
    attributes: [{ ref: "shop.id", note: "Shared." }],
  };
  const orders = metric("orders", [{ ref: "shop.id", requirement_level: "required" }], { extends: "common" });
  const { attributesOf, group } = await resolved({ "a.yaml": { groups: [orders, common] }, "b.yaml": base });
  expect(attributesOf("metric.orders")["shop.id"]).toMatchObject({
    brief: "The shop.id.",
    note: "Shared.",
    requirement_level: "required",
  });
  expect(group("metric.orders").lineage).toEqual({
    provenance: { schema_url: "https://unknown/unknown", path: "./a.yaml" },
    extends_group: "common",
    attributes: {
      "shop.id": {
        source_group: "registry.shop",
        inherited_fields: ["brief", "examples", "stability"],
        locally_overridden_fields: ["note", "requirement_level"],
      },
    },
  });
});

test("definition/2 files mix with groups, and a refinement takes over its signal", async () => {
  const { v2 } = await resolved({
    "a.yaml": { groups: [...base.groups, metric("orders", [{ ref: "shop.id" }], { annotations: { team: { a: 1 } } })] },
    "b.yaml": {
      file_format: "definition/2",
      attribute_groups: [
        { id: "sized", visibility: "internal", attributes: [{ ref: "shop.size", requirement_level: "opt_in" }] },
      ],
      metric_refinements: [
        { id: "big.orders", ref: "orders", attributes: [{ ref_group: "sized" }], annotations: { team: { b: 2 } } },
      ],
    },
  });
  expect(v2.registry.metrics.map(({ name }) => name)).toEqual(["orders"]);
  expect(v2.registry.attribute_groups).toEqual([]);
  const [refinement] = v2.refinements.metrics;
  expect(refinement).toMatchObject({
    id: "big.orders",
    name: "orders",
    unit: "1",
    annotations: { team: { a: 1, b: 2 } },
  });
  expect(refinement.attributes.map((entry) => [entry.key, entry.requirement_level])).toEqual([
    ["shop.id", "recommended"],
    ["shop.size", "opt_in"],
  ]);
});

test("the legacy syntax loads", async () => {
  const { attributesOf, group, registry } = await resolved({
    "a.yaml": `groups:
  - id: net
    prefix: net
    brief: b
    attributes:
      - { id: port, type: number, brief: b, required: always, examples: [80] }
      - { id: load, type: number, brief: b, required: { conditional: If known. }, examples: [1, 0.5] }
      - { id: kind, type: { allow_custom_values: true, members: [{ id: tcp }] }, brief: b, stability: deprecated }
    constraints:
      - any_of: [net.port, [net.load, net.kind]]
  - { id: http, type: resource, brief: b, constraints: [{ include: net }] }
`,
  });
  expect(attributesOf("http")).toMatchObject({
    "net.port": { type: "int", requirement_level: "required" },
    "net.load": { type: "double", requirement_level: { conditionally_required: "If known." } },
    "net.kind": { type: { members: [{ id: "tcp", value: "tcp" }] }, stability: "deprecated" },
  });
  expect(group("http")).toMatchObject({
    type: "entity",
    constraints: [{ any_of: ["net.port", ["net.load", "net.kind"]] }],
  });
  const keys = () => documentV2(registry).registry.attributes.map(({ key }) => key);
  expect(keys()).toEqual(["net.kind", "net.load", "net.port"]);
  expect(stringifyJson(documentV2(registry, { complete: true }))).toContain('"examples":[1.0,0.5]');
});

test.each([
  ["Gone.", { reason: "unspecified", note: "Gone." }],
  [
    { reason: "renamed", renamed_to: "b" },
    { reason: "renamed", renamed_to: "b", note: "Replaced by `b`." },
  ],
  [{ reason: "obsoleted" }, { reason: "obsoleted", note: "Obsoleted." }],
  [{ reason: "uncategorized" }, { reason: "uncategorized", note: "Uncategorized." }],
])("deprecated: %j", async (deprecated, expected) => {
  const { attributesOf } = await resolved({
    "a.yaml": { groups: [registryGroup("a", [attribute("a", { deprecated })])] },
  });
  expect(attributesOf("registry.a").a.deprecated).toEqual(expected);
});

test("__proto__ and constructor are ordinary names", async () => {
  const names = ["__proto__", "constructor"];
  const groups = [
    registryGroup(
      "x",
      names.map((name) => attribute(name)),
    ),
    metric(
      "m",
      names.map((ref) => ({ ref })),
      { id: "__proto__" },
    ),
  ];
  const { group } = await resolved({ "a.yaml": { groups } });
  expect(Object.keys(group("__proto__").lineage.attributes)).toEqual(names);
});

test("a before_resolution policy sees each file with its defaults", async () => {
  const { registry } = await resolved({
    "a.yaml": {
      groups: [{ id: "g", brief: "b", prefix: "p", attributes: [{ id: "a", type: "int", stability: "experimental" }] }],
    },
  });
  const defaults = { brief: null, requirement_level: "recommended", note: "", annotations: null };
  const attributes = [{ id: "a", type: "int", stability: "development", ...defaults }];
  expect(beforeResolutionInputs(registry)).toEqual([
    {
      file: "./a.yaml",
      index: 0,
      input: {
        file_format: "definition/1",
        groups: [{ id: "g", type: "undefined", brief: "b", prefix: "p", attributes }],
      },
    },
  ]);
});

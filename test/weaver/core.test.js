import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coreFindings } from "../../src/gate/core.js";
import { loadRegistry } from "../../src/resolve/load-registry.js";
import { attribute, load, manifest, metric, registryGroup } from "../support/registry.js";
import { writeFiles } from "../support/workspace.js";

async function judged(files, { at, ...options } = {}) {
  const { registry, draft } = await load(files, { at });
  return coreFindings(registry ?? draft, options);
}

/** Each finding as its rule and the text of the line that it points at. */
async function pointed(text, options) {
  const findings = await judged({ "model.yaml": text }, options);
  return findings.map(({ id, location }) => `${id.replace("core_", "")} | ${location.snippet.trim()}`);
}

const withExamples = (type, examples) => `groups:
  - id: registry.shop
    type: attribute_group
    brief: Attributes.
    attributes:
      - {id: shop.value, type: "${type}", stability: stable, brief: A value., examples: ${examples}}
`;

describe("examples", () => {
  test.each([
    ["double", "1.0", []],
    ["double", "[1, 2.5]", []],
    ["double", "[1e3]", []],
    ["double", "[1]", ["core_example_type_mismatch"]],
    ["int", "[1.0]", ["core_example_type_mismatch"]],
    ["int", "[9223372036854775807]", []],
    ["int", "[9223372036854775808]", ["core_example_type_mismatch"]],
    ["string", '["1", 2]', ["core_example_type_mismatch"]],
    ["string[]", "[[a], []]", []],
    ["string[]", "[a, b]", ["core_flat_array_examples"]],
    ["template[int[]]", "[1]", ["core_example_type_mismatch"]],
  ])("%s with %s", async (type, examples, ids) => {
    expect((await judged({ "model.yaml": withExamples(type, examples) })).map(({ id }) => id)).toEqual(ids);
  });
});

test("findings point at the line to change in a groups file", async () => {
  const found = await pointed(`groups:
  - id: event.shop.placed
    type: event
    name: shop.placed
    brief: An order.
    stability: deprecated
    entity_associations:
      - all_of:
          - one_of: []
    body:
      id: order
      type: map
      stability: stable
      requirement_level: required
      fields:
        - {id: remark, type: string, stability: stable, requirement_level: opt_in}
    attributes:
      - id: shop.payment
        brief: How it was paid.
        stability: stable
        required: always
        type:
          members:
            - {id: card, stability: stable}
            - {id: cash}
      - ref: shop.payment
      - ref: shop.payment # again
`);
  expect(found).toEqual([
    "legacy_stability | stability: deprecated",
    "empty_entity_association | - one_of: []",
    "body_missing_examples | - {id: remark, type: string, stability: stable, requirement_level: opt_in}",
    "legacy_syntax | required: always",
    "missing_stability | - {id: cash}",
    "duplicate_ref | - ref: shop.payment # again",
  ]);
});

test("the warnings that only mirror Weaver's are kept from the gate", async () => {
  const text = `# Stores.
file_format: definition/2
attributes:
  - {key: shop.store.id, type: int, brief: The store., stability: stable}
entities:
  - type: shop.store
    brief: A store.
    stability: stable
    identity: [{ref: shop.store.id}]
    description:
      - ref: shop.store.id
`;
  const error = "entity_attribute_in_two_roles | - ref: shop.store.id";
  expect(await pointed(text)).toEqual([error]);
  expect(await pointed(text, { asWeaver: true })).toEqual([
    "unstable_file_format | file_format: definition/2",
    "missing_requirement_level | - type: shop.store",
    error,
  ]);
});

test("a duplicate is found across dialects and through a prefix, and names the first definition", async () => {
  const findings = await judged({
    "a.yaml": { groups: [registryGroup("shop", [attribute("id")], { prefix: "__proto__" })] },
    "b.yaml": {
      file_format: "definition/2",
      attributes: [{ key: "__proto__.id", type: "int", brief: "An id.", stability: "stable" }],
    },
  });
  const duplicate = findings.find(({ id }) => id === "core_duplicate_attribute");
  expect(duplicate).toMatchObject({ level: "violation", subject: { kind: "attribute", name: "__proto__.id" } });
  expect(duplicate.location.file).toMatch(/b\.yaml$/);
  expect(duplicate.message).toMatch(/by `registry.shop` in .*a\.yaml/);
});

test("a metric that takes the name of an imported one is reported in the registry's own file", async () => {
  const files = {
    "base/manifest.yaml": manifest("base"),
    "base/model.yaml": { groups: [metric("shop.orders", [], { stability: undefined })] },
    "app/manifest.yaml": manifest("app", ["base"]),
    "app/model.yaml": { imports: { metrics: ["shop.*"] }, groups: [metric("shop.orders", [], { id: "metric.own" })] },
  };
  const findings = await judged(files, { at: "app" });
  expect(findings).toMatchObject([
    { id: "core_duplicate_metric_name", subject: { kind: "metric", name: "shop.orders" } },
  ]);
  expect(findings[0].location.file).toMatch(/app\/model\.yaml$/);
});

test("a cached verdict still points at the lines as they are now", async () => {
  const { folder, registry } = await load({ "model.yaml": withExamples("int", "[a]") });
  const [before] = await coreFindings(registry);
  writeFiles(folder, { "model.yaml": `# One more line.\n${withExamples("int", "[a]")}` });
  const [after] = await coreFindings((await loadRegistry(registry.checkout)).registry);
  expect(after.location.line).toBe(before.location.line + 1);
});

test("every repeat of an attribute is reported once, however they are spread over files", async () => {
  const names = fc.array(fc.constantFrom("a.x", "b.x", "constructor", "__proto__"), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(fc.array(names, { minLength: 1, maxLength: 3 }), async (lists) => {
    const files = lists.map((ids, index) => {
      const attributes = ids.map((id) => attribute(id));
      return [`${index}.yaml`, { groups: [registryGroup(`g${index}`, attributes)] }];
    });
    const all = lists.flat();
    const repeats = all.filter((name, index) => all.indexOf(name) < index);
    const findings = await judged(Object.fromEntries(files));
    expect(findings.map(({ subject }) => subject.name)).toEqual(repeats);
  });
  await fc.assert(property, { seed: 3, numRuns: 20 });
});

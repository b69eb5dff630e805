import { describe, expect, test } from "vitest";
import { ATTRIBUTES, SIGNALS, sharedEditor } from "./project.js";

const editor = sharedEditor();
const [attributes, signals] = ["model/attributes.yaml", "model/signals.yaml"];
const V2 = "file_format: definition/2\n";
const OWN = ["shop.delivery", "shop.note", "shop.order.id", "shop.order.total"];
const ALL = ["base.region", "base.zone", ...OWN];

async function completions(marked, name = "model/new.yaml") {
  await editor.type(name, marked.replace("|", ""));
  return editor.ask("completion", name, marked);
}
const labels = async (...place) => (await completions(...place)).map(({ label }) => label).sort();

describe("completion", () => {
  test.each([
    ["a reference", "groups:\n  - id: a\n    attributes:\n      - ref: |\n", ALL],
    ["one in quotes and braces", 'groups:\n  - id: a\n    attributes: [{ ref: "shop.|" }]\n', ALL],
    ["one below a mistake", "groups:\n  - id: a\n    brief: a: b\n    attributes:\n      - ref: sh|", ALL],
    [
      "one with a prefix",
      `${V2}entities:\n  - identity:\n      - ref: base:|\n`,
      ["base:base.region", "base:base.zone"],
    ],
    [
      "`extends`",
      "groups:\n  - id: common.shop\n    extends: |\n",
      ["common.shop", "entity.shop.store", "metric.base.up", "metric.shop.orders", "registry.base"],
    ],
    ["`ref_group`", `${V2}spans:\n  - attributes:\n      - ref_group: |\n`, ["common.shop", "registry.base"]],
    ["a refinement", `${V2}metric_refinements:\n  - ref: |\n`, ["base.up", "shop.orders"]],
    ["an attribute's successor", `${V2}attributes:\n  - deprecated:\n      renamed_to: |\n`, ALL],
    [
      "a metric's successor",
      "groups:\n  - type: metric\n    deprecated: { renamed_to: | }\n",
      ["base.up", "shop.orders"],
    ],
    [
      "a member's successor",
      `${V2}attributes:\n  - type:\n      members:\n        - id: a\n        - id: b\n          deprecated:\n            renamed_to: |\n`,
      ["a"],
    ],
    ["an import", "imports:\n  metrics: [|]\n", ["base.up"]],
    ["an import after a dash", "imports:\n  attributes:\n    - |\n", ["base.region", "base.zone"]],
    ["an association", `${V2}events:\n  - entity_associations:\n      - one_of: [a, |]\n`, ["shop.store"]],
    [
      "a stability, without the legacy ones",
      `${V2}events:\n  - stability: |\n`,
      ["alpha", "beta", "development", "release_candidate", "stable"],
    ],
    [
      "a value on Windows",
      `${V2}metrics:\r\n  - instrument: c|\r\n    unit: s\r\n`,
      ["counter", "gauge", "histogram", "updowncounter"],
    ],
    [
      "the keys that are not written yet",
      `${V2}attributes:\n  - key: a\n    type: int\n    |\n    brief: b\n`,
      ["annotations", "deprecated", "examples", "namespace", "note", "stability"],
    ],
    ["the keys of a new file", "|", ["component", "file_format", "groups", "imports", "namespaces"]],
    ["nothing in prose", `${V2}events:\n  - note: >\n      Some\n      |\n`, []],
    ["nothing in a comment", `${V2}events:\n  - stability: stable # |\n`, []],
  ])("offers %s", async (_, marked, expected) => {
    expect(await labels(marked)).toEqual(expected);
  });

  test("tells a reference's keys from a definition's", async () => {
    const list = "groups:\n  - id: a\n    attributes:\n      - ";
    expect(await labels(`${list}|`)).toEqual(expect.arrayContaining(["id", "ref"]));
    expect(await labels(`${list}ref: a\n        |`)).not.toContain("id");
  });

  test("offers no keys for a space that indents", async () => {
    await editor.type("model/new.yaml", "imports:\n  ");
    const context = { triggerKind: 2, triggerCharacter: " " };
    expect(await editor.ask("completion", "model/new.yaml", "imports:\n  |", { context })).toEqual([]);
  });

  test("knows the manifest's keys", async () => {
    expect(await labels("dependencies:\n  - reg|\n", "model/manifest.yaml")).toContain("registry_path");
  });

  test.each([
    [`${V2}spans:\n  - attributes:\n      - ref: shop.or|der.x\n`, "shop.order.id", 13, 25, "shop.order.id"],
    [`${V2}attributes:\n  - type: template[str|\n`, "template[string]", 10, 22, "template[string]"],
    [`${V2}attributes:\n  - sta|\n`, "stability", 4, 7, "stability: "],
    [`${V2}attributes:\n  - sta|b: stable\n`, "stability", 4, 8, "stability"],
  ])("replaces the whole word in %j", async (marked, label, start, end, newText) => {
    const { textEdit } = (await completions(marked)).find((item) => item.label === label);
    expect(textEdit).toMatchObject({ newText, range: { start: { character: start }, end: { character: end } } });
  });
});

describe("hover", () => {
  const hover = async (...place) => (await editor.ask("hover", ...place))?.contents.value;

  test("describes a definition, a key, and nothing else", async () => {
    expect(await hover(signals, "shop.order.|id")).toBe(
      'attribute `shop.order.id` (string, stable)\n\nThe id on the receipt.\n\nExamples: `"R-1"`',
    );
    expect(await hover(signals, "metric_name: shop.|orders")).toContain(
      "Attributes: `base.region`, `shop.delivery`, `shop.order.id`",
    );
    expect(await hover(attributes, "id: po|st")).toContain("**Deprecated.** It is renamed to `parcel`.");
    expect(await hover(signals, "un|it:")).toContain("UCUM");
    expect(await hover(signals, "Orders |placed")).toBeUndefined();
  });

  test("keeps a dependency's HTML as text", async () => {
    expect(await hover(signals, "base.|region")).toContain(
      "(string, stable, from base)\n\nWhere it runs. \\<img src=x>",
    );
  });
});

test.each([
  [signals, "ref: shop.|delivery", `${attributes}:17 shop.delivery`],
  [signals, "extends: |common", `${signals}:2 common.shop`],
  [signals, "[shop.|store]", `${signals}:19 entity.shop.store`],
  [signals, "base.|region", "base/base.yaml:6 base.region"],
  [attributes, "renamed_to: par|cel", `${attributes}:22 parcel`],
])("in %s, the definition of %s is found", async (name, passage, expected) => {
  expect(editor.describe(await editor.ask("definition", name, passage))).toBe(expected);
});

test("a definition is found while the file that asks is half typed", async () => {
  await editor.type(signals, `${SIGNALS}  - id: "half`);
  expect(editor.describe(await editor.ask("definition", signals, "shop.|delivery"))).toBe(
    `${attributes}:17 shop.delivery`,
  );
});

test("references are found in every file, from the definition or from one of them", async () => {
  const find = async (name, passage, includeDeclaration) =>
    (await editor.ask("references", name, passage, { context: { includeDeclaration } })).map((it) =>
      editor.describe(it),
    );
  const uses = [`${signals}:6 shop.order.id`, `${signals}:25 shop.order.id`];
  expect(await find(attributes, "shop.order.|id", false)).toEqual(uses);
  expect(await find(signals, "shop.order.|id", true)).toEqual([`${attributes}:3 shop.order.id`, ...uses]);
  expect(await find(signals, "name: shop.|store", false)).toEqual([`${signals}:15 shop.store`]);
});

test("symbols outline a file, and are searched in the registry", async () => {
  await editor.type(attributes, `${ATTRIBUTES}  - key: shop.half\n    type: [`);
  const outline = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? [name, outline(children)] : name));
  expect(outline(await editor.ask("documentSymbol", attributes, "|"))).toEqual([
    ...["shop.order.id", "shop.order.total", "shop.note"],
    ["shop.delivery", ["parcel", "post"]],
    "shop.half",
  ]);
  const found = await editor.connection.sendRequest("workspace/symbol", { query: "Order tot" });
  expect(found.map(({ location }) => editor.describe(location))).toEqual([`${attributes}:8 shop.order.total`]);
});

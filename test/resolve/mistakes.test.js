import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loadRegistry, openLocation } from "../../src/index.js";
import { asFiles, attribute, load, metric, registryGroup, resolved } from "../support/registry.js";
import { workspace } from "../support/workspace.js";

const sound = { groups: [registryGroup("shop", [attribute("shop.cart.id")])] };

test("one run reports every error, each at its place", async () => {
  const { problems, registry } = await load({
    "a.yaml": `groups:
  - id: registry.shop
    type: attribute_group
    attributes:
      - id: shop.id
        type: str
        stabilty: stable
      - id: shop.name
  - id: metric.orders
    unit: 1
    attributes:
      - ref: shop.idd
      - ref: shop.id
        type: int
`,
    "b.yaml": "file_format: definition/2\nmetric_refinements:\n  - id: x\n    ref: order\n",
  });
  expect(registry).toBeUndefined();
  expect(problems).toEqual([
    "definition_invalid_value a.yaml:6:15 `type` cannot be `str`. Did you mean `string`?",
    "definition_unknown_key a.yaml:7:9 Unknown key `stabilty` in an attribute. Did you mean `stability`?",
    "definition_missing_key a.yaml:8:9 This attribute has no `type`. Add `type`.",
    'definition_invalid_value a.yaml:10:11 `unit` must be text, but it is the number 1. Put it in quotes: "1".',
    expect.stringMatching(/^definition_invalid_value a.yaml:14:15 .* a reference keeps the type of its attribute/),
    expect.stringMatching(/^reference_unknown_group b.yaml:4:10 There is no metric `order`/),
    "reference_unknown_attribute a.yaml:12:14 There is no attribute `shop.idd`. Did you mean `shop.id`?",
  ]);
});

test("a cycle is reported once, with its whole chain", async () => {
  const groups = [
    ["a", "b"],
    ["b", "c"],
    ["c", "a"],
  ].map(([id, parent]) => ({ id, extends: parent }));
  const { problems } = await load({ "a.yaml": { groups } });
  expect(problems).toEqual([expect.stringMatching(/^reference_cycle a.yaml:7:14 .*c -> a -> b -> c/)]);
});

test.each([1, -1])("a chain past the limit is refused, in either order (%d)", async (step) => {
  const groups = Array.from({ length: 500 }, (_, n) => ({ id: `g${n}`, extends: `g${n + step}` }));
  const ends = [{ id: "g-1" }, { id: "g500" }];
  const { findings } = await load({ "a.yaml": JSON.stringify({ groups: [...groups, ...ends] }) });
  expect(findings.map(({ id }) => id)).toEqual(["reference_too_deep"]);
});

test("a name that a broken file may define is not reported as unknown", async () => {
  const { findings } = await load({
    "a.yaml": "groups:\n  - id: shop.cart.id\n\tbrief: x",
    "b.yaml": { groups: [metric("m", [{ ref: "shop.cart.id" }])] },
  });
  expect(findings.map(({ id }) => id)).toEqual(["definition_unreadable"]);
});

describe("files as they lie in folders", () => {
  const text = asFiles({ sound }).sound;

  test.each([
    ["a.yml", text],
    ["A.YAML", text],
    ["dossier été/mon fichier.yaml", text],
    ["bom.yaml", `\uFEFF${text}`],
    ["crlf.yaml", text.replaceAll("\n", "\r\n")],
    ["utf16.yaml", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["blank.yaml", text.replace("    brief: Attributes.", "    brief: Attributes.\n    note:")],
  ])("%s gives the clean result", async (name, content) => {
    const [clean, saved] = [await resolved({ "a.yaml": sound }), await resolved({ [name]: content })];
    expect(saved.problems).toEqual([]);
    expect(saved.attributesOf("registry.shop")).toEqual(clean.attributesOf("registry.shop"));
  });

  test.each([
    ["", "it is empty"],
    ["# later\n", "it is empty"],
    ['version: "2"\nservices: {web: {image: x}}', "it holds no definitions"],
    ["groups:\n  - name: alerts\n    rules: []", "it holds no definitions"],
    ["kind: A\n---\nkind: B", "it is not plain YAML and names no definitions"],
    ["file_format: 1.1.0\nversions: {}", "its format is 1.1.0"],
  ])("%j is skipped with a notice", async (content, reason) => {
    const { problems } = await resolved({ "a.yaml": sound, "other.yaml": content });
    expect(problems).toEqual([`definition_file_skipped other.yaml is skipped: ${reason}.`]);
  });

  test.each([
    [text.replace("groups:", "group:"), "Did you mean `groups`?"],
    [text.replace("groups:", "Groups:"), "Did you mean `groups`?"],
    [text.replace("groups:\n", ""), "Start it with `groups:`."],
    ["attributes:\n  - { key: a, brief: b }", "Start it with `file_format: definition/2`."],
    ["file_format: definition/3\nattributes: []", "`file_format` cannot be `definition/3`."],
  ])("a file that nearly is a definition is an error (%#)", async (content, help) => {
    const { problems, registry } = await load({ "a.yaml": sound, "b.yaml": content });
    expect(registry).toBeUndefined();
    expect(problems).toEqual([expect.stringContaining(help)]);
  });

  test.each([{}, { "a.yaml": "groups: []" }, { "a.yaml": "name: other" }])("%j holds no registry", async (files) => {
    const { findings, registry } = await load(files);
    expect(registry).toBeUndefined();
    expect(findings.at(-1).id).toBe("registry_empty");
  });

  test("a linked folder is named in a notice, or followed on request, even in a loop", async () => {
    const folder = workspace(asFiles({ "model/a.yaml": sound, "shared/b.yaml": { groups: [metric("m", [])] } }));
    fs.symlinkSync("../shared", path.join(folder, "model/shared"));
    fs.symlinkSync("../model", path.join(folder, "shared/back"));
    const checkout = await openLocation(path.join(folder, "model"));
    expect((await loadRegistry(checkout)).findings[0].message).toContain("--follow-symlinks");
    expect((await loadRegistry(checkout, { followSymlinks: true })).registry.groups).toHaveLength(2);
  });
});

test("whatever stands in place of a value, the result is findings and never a crash", async () => {
  const file = {
    v1: {
      groups: [
        registryGroup(
          "a",
          [attribute("a.b", { type: { members: [{ id: "x" }] }, deprecated: { reason: "obsoleted" } })],
          { embed: { namespaces: [{ from: "a", as: "p", attributes: [{ from: "b" }] }] } },
        ),
        metric("m", [{ ref: "a.b", requirement_level: { opt_in: "x" } }], {
          extends: "registry.a",
          constraints: [{ any_of: ["a.b"] }],
          body: { id: "b", type: "map", requirement_level: "required", fields: [] },
        }),
      ],
    },
    v2: {
      file_format: "definition/2",
      imports: { metrics: ["*"] },
      namespaces: [{ name: "n", migration_guide: {} }],
      spans: [{ type: "s", name: { note: "n" }, attributes: [{ ref_group: "registry.a" }] }],
    },
  };
  const pathsOf = (value, at) => [
    at,
    ...(typeof value === "object" ? Object.keys(value).flatMap((key) => pathsOf(value[key], [...at, key])) : []),
  ];
  const junk = fc.constantFrom(null, 1, "x", "", true, [], {}, [null], [[]], [{}], { ref: 1 });
  const edits = fc.array(fc.tuple(fc.constantFrom(...pathsOf(file, []).filter((at) => at.length > 1)), junk), {
    minLength: 1,
    maxLength: 2,
  });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const edited = structuredClone(file);
      for (const [at, value] of changes) {
        const parent = at.slice(0, -1).reduce((inner, key) => inner?.[key], edited);
        if (parent && typeof parent === "object") parent[at.at(-1)] = structuredClone(value);
      }
      const { findings } = await load({ "a.yaml": JSON.stringify(edited.v1), "b.yaml": JSON.stringify(edited.v2) });
      expect(findings.filter(({ level, location }) => level === "violation" && !location)).toEqual([]);
    }),
    { seed: 4, numRuns: 120 },
  );
});

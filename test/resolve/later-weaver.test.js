import { describe, expect, test } from "vitest";
import { validate } from "../../src/index.js";
import { searchEntries } from "../../src/search/entries.js";
import { load, resolved, urlOf } from "../support/registry.js";
import { counter, excluded, folder, key, keysOf, span, v2 } from "./v2-files.js";

const at = { at: "app" };

describe("span name templates", () => {
  const named = (name) => ({ "a.yaml": v2({ attributes: [key("a.b")], spans: [span("s", ["a.b"], { name })] }) });

  test("are taken apart, whether text or a mapping", async () => {
    const { v2: document } = await resolved(named({ templates: ["get {a.b}:{a.b}", { pattern: "get" }] }));
    const placeholder = { type: "attribute", attribute: "a.b" };
    const literal = (value) => ({ type: "literal", value });
    expect(document.registry.spans[0].name).toEqual({
      templates: [
        {
          pattern: "get {a.b}:{a.b}",
          attributes: ["a.b"],
          parts: [literal("get "), placeholder, literal(":"), placeholder],
        },
        { pattern: "get", attributes: [], parts: [literal("get")] },
      ],
    });
  });

  test.each(["", " ", "{a.b", "a.b}", "{}", "{{a.b}}", "{a b}"])("%j is no template", async (pattern) => {
    expect((await load(named({ templates: [pattern] }))).problems).toEqual([
      expect.stringContaining("each pair of braces holds an attribute's name"),
    ]);
  });

  test("use only the span's attributes, also where a refinement leaves one out", async () => {
    const files = named({ templates: ["get {a.b}", "get {a.c}"] });
    const finer = v2({ span_refinements: [{ id: "finer", ref: "s", exclude_attributes: ["a.b"] }] });
    const { folder: root } = await load({ ...files, "b.yaml": finer });
    const { findings } = await validate({ registry: root, ruleSets: ["core"] });
    const found = findings.filter(({ id }) => id === "core_span_name_unknown_attribute");
    expect(
      found.map(({ subject, context, location }) => [subject.name, context.attribute, location.snippet.trim()]),
    ).toEqual([
      ["s", "a.c", "- get {a.c}"],
      ["finer", "a.b", "- id: finer"],
      ["finer", "a.c", "- id: finer"],
    ]);
  });

  test("or a note must be there", async () => {
    expect((await load(named({}))).problems).toEqual([
      expect.stringContaining("This span name without `templates` has no `note`."),
    ]);
  });
});

test.each([
  ["manifest.yaml", { file_format: "definition_manifest/2.0", schema_url: urlOf("app") }],
  ["registry_manifest.yaml", { name: "app", version: "1.0.0", repository_url: "https://example.com/app/" }],
])("%s may be %j", async (name, content) => {
  const { v2: document } = await resolved({ [name]: content, "a.yaml": v2({ attributes: [key("a.b")] }) });
  expect([document.schema_url, keysOf(document.registry.attributes)]).toEqual([urlOf("app"), ["a.b"]]);
});

test("search finds what dependencies offer at any depth, but not what they exclude", async () => {
  const files = {
    ...folder("base", [], v2({ attributes: [key("base.id"), key("base.secret", excluded)] })),
    ...folder("lib", ["base"], v2({ metrics: [counter("lib.runs", ["base.id"])] })),
    ...folder("app", ["lib"], v2({ attributes: [key("app.id")] })),
  };
  const { registry } = await resolved(files, at);
  const found = (options) => searchEntries(registry, options).map(({ name, source }) => [name, source]);
  expect(found()).toEqual([
    ["app.id", undefined],
    ["base.id", urlOf("base")],
    ["lib.runs", urlOf("lib")],
  ]);
  expect(found({ dependencies: false })).toEqual([["app.id", undefined]]);
});

test("two dependencies of one name and no version are refused", async () => {
  const dependencies = ["one", "two"].map((name) => ({ name: "dep", registry_path: `../${name}` }));
  const { problems } = await load(
    {
      "one/a.yaml": v2({ attributes: [key("a.b")] }),
      "two/a.yaml": v2({ attributes: [key("a.c")] }),
      "app/manifest.yaml": { schema_url: urlOf("app"), dependencies },
    },
    at,
  );
  expect(problems.at(-1)).toContain("Two dependencies are called `dep`, and neither has a version.");
});

// What Weaver added or corrected after 0.25.1.
import path from "node:path";
import { describe, expect, test } from "vitest";
import { shapedDocument } from "../../src/document/shaped.js";
import { packageRegistry, validate } from "../../src/index.js";
import { searchEntries } from "../../src/search/entries.js";
import { asFiles, attribute, load, manifest, metric, registryGroup, resolved, urlOf } from "../support/registry.js";
import { semgate, workspace } from "../support/workspace.js";
import { counter, entity, excluded, folder, key, keysOf, span, v2 } from "./v2-files.js";

const at = { at: "app" };
const plain = (value) => JSON.parse(JSON.stringify(value));
const hosts = (name, more) =>
  folder(name, [], v2({ attributes: [key(`${name}.id`)], entities: [entity("host", `${name}.id`, more)] }));
const associated = (...names) => v2({ metrics: [counter("app.load", [], { entity_associations: names })] });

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

describe("entity associations", () => {
  test("refuse an entity that is excluded or defined twice, until a prefix chooses", async () => {
    const problems = async (files, name) =>
      (
        await load(
          {
            ...files,
            ...folder(
              "app",
              Object.keys(files)
                .filter((f) => f.endsWith("/a.yaml"))
                .map(path.dirname),
              associated(name),
            ),
          },
          at,
        )
      ).problems;
    const rivals = { ...hosts("one"), ...hosts("two") };
    expect(await problems(hosts("one", excluded), "host")).toEqual([
      expect.stringMatching(/^reference_excluded app\/a.yaml:10:9 /),
    ]);
    expect(await problems(rivals, "host")).toEqual([
      expect.stringContaining("Choose with a prefix: `one:host` or `two:host`."),
    ]);
    expect(await problems(rivals, "two:host")).toEqual([]);
  });

  test("of an imported signal keep their meaning beside a local entity of that name", async () => {
    const own = v2({ attributes: [key("app.id")], entities: [entity("host", "app.id")], imports: { metrics: ["*"] } });
    const { registry } = await resolved(
      { ...hosts("one"), ...folder("lib", ["one"], associated("host")), ...folder("app", ["lib"], own) },
      at,
    );
    expect(registry.groups.find(({ type }) => type === "metric").associated.get("host").source).toBe(urlOf("one"));
  });

  test("name a legacy resource by its name, which is its type", async () => {
    const groups = [
      {
        id: "resource.host",
        type: "resource",
        name: "host",
        brief: "A host.",
        attributes: [attribute("host.id", { stability: undefined, role: "identifying" })],
      },
    ];
    const { v2: document } = await resolved(
      { ...folder("lib", [], { groups }), ...folder("app", ["lib"], { imports: { entities: ["resource.*"] } }) },
      at,
    );
    expect(document.registry.entities).toMatchObject([
      { type: "host", stability: "development", identity: [{ key: "host.id" }] },
    ]);
  });
});

describe("the document shape 0.26", () => {
  const files = {
    ...hosts("one"),
    ...folder(
      "app",
      ["one"],
      associated({ all_of: ["host"] }),
      v2({ metric_refinements: [{ id: "finer", ref: "app.load" }] }),
    ),
  };
  const later = { ...at, documentShape: "0.26" };

  test("says where each entity is, lists the dependencies, and has no refinements in version 1", async () => {
    const { registry } = await resolved(files, later);
    const document = plain(shapedDocument(registry, true));
    expect(document.registry.metrics[0].entity_associations).toEqual([
      { all_of: [{ type: "host", provenance: { source: urlOf("one") } }] },
    ]);
    expect(document.dependencies[urlOf("one")].registry.entities).toMatchObject([{ type: "host" }]);
    expect(document.dependency_graph).toEqual({ [urlOf("app")]: [{ schema_url: urlOf("one") }], [urlOf("one")]: [] });
    expect(shapedDocument(registry, false).groups.map(({ id }) => id)).toEqual(["metric.app.load"]);
  });

  test("is written into a package, which reads back in either shape", async () => {
    const packaged = packageRegistry((await resolved(files, later)).registry).files;
    expect(packaged["resolved.yaml"]).toMatch(/- type: host\s+provenance:\s+source: 0/);
    const { registry, v2: document } = await resolved(packaged);
    expect(document.registry.metrics[0].entity_associations).toEqual([{ all_of: ["host"] }]);
    expect(registry.groups.find(({ id }) => id === "app.load").associated.get("host")).toMatchObject({
      source: urlOf("one"),
      entity: { attributes: [{ name: "one.id" }] },
    });
  });

  test("refuses an association that names nothing", async () => {
    expect((await load(folder("app", [], associated("host")), later)).problems).toEqual([
      expect.stringMatching(/^reference_unknown_entity /),
    ]);
  });

  test("is chosen by the configuration, which the flag overrides, beside an override of a location", async () => {
    const moved = Object.entries(files).map(([name, file]) => [name.replace(/^one/, "fork"), file]);
    const cwd = workspace(
      asFiles({
        ...Object.fromEntries(moved),
        "semgate.toml": 'document_shape = "0.26"\n',
        ".weaver.toml": `[resolve.schema_url_overrides]\n"${urlOf("one")}" = "fork"\n`,
      }),
    );
    const run = async (flags) =>
      JSON.parse((await semgate(`registry resolve -r app --v2 -f json ${flags}`, { cwd })).stdout);
    expect(await run("")).toHaveProperty("dependencies");
    expect(await run("--document-shape 0.25")).not.toHaveProperty("dependencies");
  });
});

describe("imports", () => {
  const base = folder("base", [], {
    groups: [
      registryGroup("b", [attribute("b.id")]),
      metric("b.runs", [{ ref: "b.id", brief: "Of a run.", requirement_level: "required" }]),
    ],
  });
  const all = { imports: { metrics: ["*"] } };

  test("bring a definition once by two paths, and name the registry that defines it", async () => {
    const files = {
      ...base,
      ...folder("left", ["base"], all),
      ...folder("right", ["base"], all),
      ...folder("app", ["left", "right"], all),
    };
    const provenance = { source: urlOf("base") };
    expect((await resolved(files, at)).v2.registry.metrics).toMatchObject([
      { provenance, attributes: [{ provenance }] },
    ]);
  });

  test.each(["aaa", "zzz"])("give way to the registry's own signal, whose id is metric.%s", async (id) => {
    const own = { ...all, groups: [metric("b.runs", [], { id: `metric.${id}`, brief: "Ours." })] };
    expect((await resolved({ ...base, ...folder("app", ["base"], own) }, at)).v2.registry.metrics).toMatchObject([
      { brief: "Ours." },
    ]);
  });

  test("that match nothing, or lose a required attribute, get a warning", async () => {
    const imports = { metrics: ["b.run", { name: "b.runs", attributes: [] }], attributes: ["c.*", "b.*"] };
    const { folder: root } = await load({ ...base, ...folder("app", ["base"], { imports }) }, at);
    const { findings, passed } = await validate({ registry: path.join(root, "app"), ruleSets: ["core"] });
    expect(passed).toBe(true);
    expect(findings.map(({ id, location, help }) => [id, location.line, help])).toEqual([
      ["import_matches_nothing", 3, "Did you mean `b.runs`?"],
      ["core_narrowed_required_attribute", 4, expect.stringContaining("Keep the attribute")],
      ["import_matches_nothing", 7, "Correct the name, or remove the import."],
    ]);
  });

  test("and refinements never change what a `ref` means", async () => {
    const lib = {
      ...all,
      groups: [metric("a.more", [], { extends: "metric.b.runs" }), metric("z.bare", [{ ref: "b.id" }])],
    };
    const files = {
      ...base,
      ...folder("lib", ["base"], lib),
      ...folder("app", ["lib"], { groups: [metric("z.bare", [{ ref: "b.id" }])] }),
    };
    for (const where of ["lib", "app"]) {
      const { attributesOf } = await resolved(files, { at: where });
      expect(attributesOf("metric.z.bare")["b.id"]).toMatchObject({
        brief: "The b.id.",
        requirement_level: "recommended",
      });
    }
  });

  test("keep a signal's overrides when a newer version of its attribute is in use", async () => {
    const version = (name, number, note) => ({
      [`${name}/manifest.yaml`]: manifest("base", [], number),
      [`${name}/a.yaml`]: v2({ attributes: [key("b.id", { note })] }),
    });
    const { v2: document } = await resolved(
      {
        ...version("old", "1.0.0", "Old."),
        ...version("new", "1.1.0", "New."),
        ...folder(
          "lib",
          ["old@base/1.0.0"],
          v2({ metrics: [counter("lib.runs", [{ ref: "b.id", requirement_level: "required" }])] }),
        ),
        ...folder("app", ["lib", "new@base/1.1.0"], all),
      },
      at,
    );
    expect(document.registry.metrics[0].attributes).toMatchObject([
      { note: "New.", requirement_level: "required", provenance: { source: urlOf("base", "1.1.0") } },
    ]);
  });

  test("from a package keep sampling relevance and the signal's level", async () => {
    const lib = v2({
      attributes: [key("a.b")],
      spans: [span("s", [{ ref: "a.b", sampling_relevant: true }], { requirement_level: "opt_in" })],
    });
    const { files } = packageRegistry((await resolved(folder("lib", [], lib), { at: "lib" })).registry);
    const { v2: document } = await resolved(
      {
        "lib/manifest.yaml": files["manifest.yaml"],
        "lib/resolved.yaml": files["resolved.yaml"],
        ...folder("app", ["lib"], { imports: { spans: ["*"] } }),
      },
      at,
    );
    expect(document.registry.spans).toMatchObject([
      { requirement_level: "opt_in", attributes: [{ sampling_relevant: true }] },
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

import path from "node:path";
import { describe, expect, test } from "vitest";
import { packageRegistry, validate } from "../../src/index.js";
import { attribute, load, manifest, metric, registryGroup, resolved, urlOf } from "../support/registry.js";
import { counter, folder, key, span, v2 } from "./v2-files.js";

const at = { at: "app" };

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

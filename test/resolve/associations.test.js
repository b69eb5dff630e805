import path from "node:path";
import { describe, expect, test } from "vitest";
import { shapedDocument } from "../../src/document/shaped.js";
import { packageRegistry, validate } from "../../src/index.js";
import { asFiles, attribute, load, resolved, urlOf } from "../support/registry.js";
import { semgate, workspace } from "../support/workspace.js";
import { counter, entity, excluded, folder, key, v2 } from "./v2-files.js";

const at = { at: "app" };
const plain = (value) => JSON.parse(JSON.stringify(value));
const hosts = (name, more) =>
  folder(name, [], v2({ attributes: [key(`${name}.id`)], entities: [entity("host", `${name}.id`, more)] }));
const associated = (...names) => v2({ metrics: [counter("app.load", [], { entity_associations: names })] });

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

  test("that are wrong in the baseline can be mended", async () => {
    const version = (name) => folder(name, ["one", "two"], associated(name === "old" ? "host" : "two:host"));
    const files = { ...hosts("one"), ...hosts("two"), ...version("old"), ...version("app") };
    const { folder: root } = await load({ ...files, "old/manifest.yaml": files["app/manifest.yaml"] }, at);
    const report = await validate({ registry: path.join(root, "app"), baseline: path.join(root, "old") });
    expect(report.passed).toBe(true);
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

import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { documentV2, loadRegistry, openLocation } from "../../src/index.js";
import { packageRegistry } from "../../src/publish/package.js";
import { attribute, load, manifest, metric, registryGroup, resolved } from "../support/registry.js";
import { projectRoot } from "../support/workspace.js";

const example = async () =>
  (await loadRegistry(await openLocation(path.join(projectRoot, "examples/application/app")))).registry;
const withoutPaths = (document) =>
  JSON.parse(JSON.stringify(document, (key, value) => (key === "provenance" ? value?.source : value)));
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const hidden = { annotations: { visibility: "private" } };

test("a package reads back as the document that it was made from, with no dependency at hand", async () => {
  const registry = await example();
  const { v2 } = await resolved(packageRegistry(registry).files);
  expect(withoutPaths(v2)).toEqual(withoutPaths(documentV2(registry)));
});

test("embeddings and namespaces survive in a package, outside Weaver's file", async () => {
  const groups = [
    registryGroup("geo", [attribute("geo.lat", { namespace: "maps" })]),
    registryGroup("shop", [], { embed: { namespaces: [{ from: "geo", brief: "Where." }] } }),
  ];
  const source = await resolved({
    "manifest.yaml": manifest("shop"),
    "a.yaml": { groups, namespaces: [{ name: "maps", brief: "Maps." }] },
  });
  const { files } = packageRegistry(source.registry);
  expect(files["resolved.yaml"]).not.toMatch(/embedded|namespace/);
  expect(withoutPaths((await resolved(files)).v2)).toEqual(withoutPaths(source.v2));
});

test("overrides in two packages merge as they do in sources", async () => {
  const base = {
    "base/manifest.yaml": manifest("base"),
    "base/a.yaml": { groups: [registryGroup("h", [attribute("h.id")]), metric("h.load", [{ ref: "h.id" }])] },
  };
  const packaged = async (name, overrides) => {
    const files = {
      ...base,
      "own/manifest.yaml": manifest(name, ["base"]),
      "own/a.yaml": { groups: [{ ref: "h.load", ...overrides }] },
    };
    return inFolder(name, packageRegistry((await resolved(files, { at: "own" })).registry).files);
  };
  const { v2 } = await resolved(
    {
      ...(await packaged("left", { brief: "Left." })),
      ...(await packaged("right", { attributes: [{ ref: "h.id", requirement_level: "required" }] })),
      "app/manifest.yaml": manifest("app", ["left", "right"]),
      "app/a.yaml": { imports: { metrics: ["*"] } },
    },
    { at: "app" },
  );
  expect(v2.registry.metrics).toMatchObject([
    { brief: "Left.", attributes: [{ key: "h.id", requirement_level: "required" }] },
  ]);
});

test("the public edition has no trace of what is private", async () => {
  const { files, leftOut } = packageRegistry(await example(), { publicOnly: true });
  expect(leftOut).toEqual(["billing.fraud.score", "billing.margin"]);
  expect(Object.values(files).join()).not.toMatch(/fraud|margin|staff|private|\.\.\//);
  expect(parse(files["resolved.yaml"]).registry.events[0].attributes).toHaveLength(3);
});

test("nothing points at what is private: no rename, refinement, association or overriding reference", async () => {
  const groups = [
    registryGroup("a", [
      attribute("a.secret", hidden),
      attribute("a.old", { deprecated: { reason: "renamed", renamed_to: "a.secret" } }),
    ]),
    { id: "entity.vault", type: "entity", name: "vault", ...hidden },
    metric("open", [{ ref: "a.secret", annotations: { team: "x" } }], {
      entity_associations: [{ one_of: ["vault"] }],
      note: "See closed.",
    }),
    metric("closed", [], hidden),
    metric("closed", [], { id: "metric.narrower", extends: "metric.closed" }),
  ];
  const { registry } = await resolved({ "manifest.yaml": manifest("a"), "a.yaml": { groups } });
  const { files, stillMentioned } = packageRegistry(registry, { publicOnly: true });
  expect(files["resolved.yaml"]).not.toMatch(/secret|vault|narrower/);
  expect(stillMentioned).toEqual(["closed"]);
});

test("what a private group, namespace or enum member holds stays out, a dependency's too", async () => {
  const members = [
    { id: "open", value: "open" },
    { id: "staff", value: "secret", ...hidden },
  ];
  const { registry } = await resolved(
    {
      "lib/manifest.yaml": manifest("lib"),
      "lib/a.yaml": {
        namespaces: [{ name: "secret", ...hidden }],
        groups: [
          registryGroup("l", [attribute("secret.lent")]),
          { id: "entity.secret_vault", type: "entity", name: "secret_vault", ...hidden },
          metric("lib.load", []),
        ],
      },
      "app/manifest.yaml": manifest("app", ["lib"]),
      "app/a.yaml": {
        groups: [
          registryGroup("inner", [attribute("app.secret")], hidden),
          registryGroup("app", [attribute("app.plan", { type: { members }, examples: ["open", "secret"] })]),
          registryGroup("copy", [], { embed: { attributes: [{ from: "secret.lent" }] } }),
          metric("app.runs", [{ ref: "secret.lent" }, { ref: "app.plan" }], { entity_associations: ["secret_vault"] }),
          { ref: "lib.load", attributes: [{ ref: "app.secret", requirement_level: "opt_in" }] },
        ],
      },
    },
    { at: "app" },
  );
  const { files, leftOut } = packageRegistry(registry, { publicOnly: true });
  expect(Object.values(files).join()).not.toContain("secret");
  expect(leftOut).toEqual(["app.secret", "copy.secret.lent", "secret.lent"]);
  expect(parse(files["resolved.yaml"]).attribute_catalog).toMatchObject([{ key: "app.plan", examples: ["open"] }]);
});

test("an entity that is imported from a package lists its attributes by name", async () => {
  const attributes = [{ ref: "h.z", role: "identifying" }, { ref: "h.a" }];
  const groups = [
    registryGroup("h", [attribute("h.a"), attribute("h.z")]),
    { id: "entity.h", type: "entity", name: "h", attributes },
  ];
  const { registry } = await resolved({ "manifest.yaml": manifest("lib"), "a.yaml": { groups } });
  const app = { "app/manifest.yaml": manifest("app", ["lib"]), "app/a.yaml": { imports: { entities: ["h"] } } };
  const { attributesOf } = await resolved(
    { ...inFolder("lib", packageRegistry(registry).files), ...app },
    { at: "app" },
  );
  expect(Object.keys(attributesOf("h"))).toEqual(["h.a", "h.z"]);
});

test("a public entity cannot lose its identity", async () => {
  const entity = {
    id: "entity.user",
    type: "entity",
    name: "user",
    attributes: [{ ref: "user.id", role: "identifying" }],
  };
  const { registry } = await resolved({
    "manifest.yaml": manifest("a"),
    "a.yaml": { groups: [registryGroup("u", [attribute("user.id", hidden)]), entity] },
  });
  expect(() => packageRegistry(registry, { publicOnly: true })).toThrow(
    "`user` is identified by `user.id`, which is private",
  );
});

test.each([
  [(text) => text.replace("base: 0", "base: 99"), "`attribute_catalog` has no entry 99."],
  [(text) => text.replace("resolved/2.0", "resolved/3.0"), "a later format needs a later semgate"],
])("a damaged or newer package is refused at its line (%#)", async (edit, message) => {
  const { files } = packageRegistry(await example());
  const { problems } = await load({ ...files, "resolved.yaml": edit(files["resolved.yaml"]) });
  expect(problems).toHaveLength(1);
  expect(problems[0]).toMatch(/^manifest_invalid resolved.yaml:\d+/);
  expect(problems[0]).toContain(message);
});

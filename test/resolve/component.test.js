import { expect, test } from "vitest";
import { packageRegistry } from "../../src/index.js";
import { load, resolved, urlOf } from "../support/registry.js";
import { counter, entity, folder, key, keysOf, span, v2 } from "./v2-files.js";

const base = folder(
  "base",
  [],
  v2({
    attributes: [key("host.id"), key("host.zone"), key("service.name")],
    entities: [entity("host", "host.id", { description: [{ ref: "host.zone" }] })],
    metrics: [counter("http.calls"), counter("http.bytes")],
  }),
);
const pool = folder(
  "pool",
  [],
  v2({ component: { instrumentation_scope: { name: "acme.pool" } }, metrics: [counter("pool.size")] }),
);
const mailer = folder("mailer", ["pool"], v2({ component: {}, spans: [span("mailer.send")] }));
const app = (component, more = {}) => ({
  ...base,
  ...pool,
  ...mailer,
  ...folder(
    "app",
    ["base", "mailer"],
    v2({ component, metrics: [counter("app.runs"), counter("app.secret")], ...more }),
  ),
});
const at = { at: "app" };
const emitted = ({ scopes }) =>
  scopes.map(({ name, library, spans, metrics }) => [name, library, ...spans, ...metrics]);

test("by default it emits what it defines, and its libraries' signals are imported under their scopes", async () => {
  const { component, registry } = (await resolved(app({}), at)).v2;
  expect(emitted(component)).toEqual([
    ["app", undefined, "app.runs", "app.secret"],
    ["acme.pool", "pool", "pool.size"],
    ["mailer", "mailer", "mailer.send"],
  ]);
  expect(component.scopes[1]).toMatchObject({ version: "1.0.0", schema_url: urlOf("pool") });
  expect(registry.metrics.map(({ name }) => name)).toEqual(["app.runs", "app.secret", "pool.size"]);
});

test("a dependency's signal is imported by its name, and never by a pattern", async () => {
  const { component } = (
    await resolved(app({ emits: { metrics: ["*.runs", "base:http.calls", "http.*"] }, libraries: [] }), at)
  ).v2;
  expect(emitted(component)).toEqual([["app", undefined, "app.runs", "http.calls"]]);
});

test("the resource has its entities' attributes, of which the identity is required", async () => {
  const attributes = [
    { ref: "service.name", value: "shop" },
    { ref: "host.id", value: "h1" },
  ];
  const { component, registry } = (await resolved(app({ resource: { entities: ["host"], attributes } }), at)).v2;
  expect(component.resource.attributes.map((each) => [each.key, each.requirement_level, each.value])).toEqual([
    ["host.id", "required", "h1"],
    ["host.zone", "recommended", undefined],
    ["service.name", "recommended", "shop"],
  ]);
  expect(keysOf(registry.entities[0].identity)).toEqual(["host.id"]);
});

test("a library that is a package brings the same scopes as its sources", async () => {
  const { files } = packageRegistry((await resolved(app({}), { at: "mailer" })).registry);
  const packaged = {
    ...base,
    "mailer/manifest.yaml": files["manifest.yaml"],
    "mailer/resolved.yaml": files["resolved.yaml"],
  };
  const own = Object.entries(app({})).filter(([name]) => name.startsWith("app/"));
  const { component } = (await resolved({ ...packaged, ...Object.fromEntries(own) }, at)).v2;
  expect(component).toEqual((await resolved(app({}), at)).v2.component);
});

test("the public edition's component names nothing private", async () => {
  const hidden = { annotations: { visibility: "private" } };
  const more = {
    attributes: [key("app.tenant", hidden)],
    metrics: [counter("app.runs"), counter("app.secret", [], hidden)],
  };
  const { registry } = await resolved(
    app({ resource: { attributes: [{ ref: "app.tenant", value: "acme-inc" }] } }, more),
    at,
  );
  const { files } = packageRegistry(registry, { publicOnly: true });
  expect(Object.values(files).join()).not.toMatch(/tenant|acme-inc|secret/);
  expect(emitted((await resolved(files)).v2.component)[0]).toEqual(["app", undefined, "app.runs"]);
});

test.each([
  [
    { emits: { metrics: ["app.run"] } },
    "The component names `app.run`, but there is no such metric. Did you mean `app.runs`?",
  ],
  [{ emits: { events: ["app.*"] } }, "there is no such event. A pattern chooses among"],
  [{ resource: { entities: ["hosts"] } }, "there is no such entity. Did you mean `host`?"],
  [{ resource: { attributes: [{ ref: "service.nam" }] } }, "There is no attribute `service.nam`."],
  [{ libraries: ["base"] }, "The dependency `base` has no `component`."],
  [{ libraries: ["mailr"] }, "No dependency has the name or alias `mailr`. Did you mean `mailer`?"],
  [{ scope: {} }, "Did you mean `instrumentation_scope`?"],
])("%j is a mistake", async (component, text) => {
  expect((await load(app(component), at)).problems).toEqual([expect.stringContaining(text)]);
});

test("a second component is refused, and another tool's `component` is skipped", async () => {
  const { problems } = await load(
    { ...app({}), "app/b.yaml": v2({ component: {} }), "app/c.yaml": { component: { owner: "x" } } },
    at,
  );
  expect(problems).toEqual([
    expect.stringMatching(/^definition_file_skipped/),
    expect.stringMatching(/^component_invalid app\/b.yaml/),
  ]);
});

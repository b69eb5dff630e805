import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import fc from "fast-check";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { isLoopback, parseBind, parseOrigins } from "../../src/explorer/address.js";
import { search } from "../../src/explorer/api/search.js";
import { explore, fixtures, listen, request } from "./support.js";

let explorer;
let server;
beforeAll(async () => {
  explorer = await explore();
  server = await listen(explorer, { origins: ["https://docs.example.com"], allowedHosts: ["Catalogue.example.com"] });
});
afterAll(() => Promise.all([server.close(), explorer.close()]));

const get = (route, options) => request(server.url + route, options);
const api = (route, options) => get(`/api/v1/registry/${route}`, options);
const filter = (program, options) => api(`filter?filter=${encodeURIComponent(program)}`, options);
const nameOf = (result) => result.key ?? (typeof result.name === "string" ? result.name : result.type);
const found = async (query) => (await api(`search?${query}`)).json.results.map(nameOf);

test.each([
  ["attribute", "key", "parcel.label", { type: "template[string]" }, "Attribute not found"],
  ["metric", "name", "parcel.delivery.duration", { unit: "min", instrument: "histogram" }, "Metric not found"],
  ["span", "type", "parcel.deliver", { kind: "client" }, "Span not found"],
  ["event", "name", "parcel.returned", { stability: "development" }, "Event not found"],
  ["entity", "type", "depot", { identity: [{ key: "depot.name" }] }, "Entity not found"],
])("a %s is looked up by its %s", async (kind, field, name, fields, error) => {
  expect(await api(`${kind}/${name}`)).toMatchObject({ status: 200, json: { [field]: name, ...fields } });
  expect(await api(`${kind}/constructor`)).toMatchObject({ status: 404, json: { error, [field]: "constructor" } });
});

test("a whole double stays a double", async () => {
  expect((await api("attribute/parcel.weight")).text).toContain('"examples":[1.0,12.5]');
});

test("statistics carry the schema URL", async () => {
  expect((await api("stats")).json).toMatchObject({
    schema_url: "https://example.com/parcels/1.3.0",
    version: "v2",
    registry: { attributes: { attribute_count: 7, deprecated_count: 1 } },
  });
});

test("search puts names before prose, and what is deprecated last", async () => {
  const { json } = await api("search?q=DELIVER");
  expect(json).toMatchObject({ query: "DELIVER", total: 4, count: 4, offset: 0 });
  expect(json.results.map((result) => [result.result_type, nameOf(result), result.score])).toEqual([
    ["attribute", "parcel.delivery.method", 70],
    ["metric", "parcel.delivery.duration", 70],
    ["span", "parcel.deliver", 70],
    ["attribute", "parcel.mode", 4],
  ]);
  expect(await found("q=method+parcel&type=attribute")).toEqual(["parcel.delivery.method"]);
  expect(await found("q=signature")).toEqual(["parcel.delivery.method"]);
  expect(await found("q=parcel&stability=experimental&hide_deprecated=true")).toEqual([
    "parcel.label",
    "parcel.returned",
  ]);
  expect(await found("limit=2&offset=1")).toEqual(["depot.name", "parcel.delivery.method"]);
});

test("any part of a name finds it", () => {
  const { lookup } = explorer.shown.snapshot;
  const parts = fc.tuple(fc.constantFrom(...lookup.all), fc.nat(12), fc.integer({ min: 1, max: 12 }));
  const property = fc.property(parts, ([{ name }, start, length]) => {
    expect(search(lookup, { text: name.slice(start, start + length) }).map(nameOf)).toContain(name);
  });
  fc.assert(property, { seed: 16 });
});

test.each([
  ["search?type=gauge", "`type` takes all, attribute, metric, span, event, entity; not `gauge`"],
  ["search?limit=-1", "`limit` takes a whole number"],
  ["search?hide_deprecated=1", "`hide_deprecated` takes true, false"],
  ["search?q=a&q=b", "`q` is given more than once"],
  ["attribute/%ff", "not percent-encoded UTF-8"],
])("%s is refused", async (route, cause) => {
  expect(await api(route)).toMatchObject({ status: 400, text: expect.stringContaining(cause) });
});

test("other routes and methods", async () => {
  expect(await get("/health")).toMatchObject({ status: 200, text: "" });
  expect(await api("stats", { method: "POST" })).toMatchObject({ status: 405, headers: { allow: "GET,HEAD" } });
  expect((await api("nothing")).status).toBe(404);
  expect((await get("/api/v1/schema/toString")).status).toBe(404);
  expect((await get("/data/definitions-9.json")).status).toBe(404);
  expect((await get("/..%2fpackage.json")).text).toContain("<title>example.com/parcels</title>");
});

test("the schemas hold for the real thing", async () => {
  const checker = async (name) => new Ajv({ strict: false }).compile((await get(`/api/v1/schema/${name}`)).json);
  expect((await checker("MaterializedRegistryV2"))((await api("filter")).json)).toBe(true);
  expect((await checker("SemconvDefinitionV2"))({ file_format: "definition/2", attributes: 1 })).toBe(false);
  const isSample = await checker("LiveCheckSample");
  expect(JSON.parse(fs.readFileSync(path.join(fixtures, "samples.json"))).map((sample) => isSample(sample))).toEqual([
    true,
    true,
  ]);
  expect(isSample({ span: { name: "no kind" } })).toBe(false);
});

test("every answer fits the OpenAPI description", async () => {
  const { paths, components } = (await get("/api/v1/openapi.json")).json;
  const names = { schema: "LiveCheckSample", attribute: "parcel.id", metric: "parcel.delivery.duration" };
  Object.assign(names, { span: "parcel.deliver", event: "parcel.returned", entity: "depot" });
  expect(Object.keys(paths)).toHaveLength(10);
  for (const [route, { get: operation }] of Object.entries(paths)) {
    const { status, json } = await get(route.replace(/(\w+)\/\{\w+\}/, (_, kind) => `${kind}/${names[kind]}`));
    const schema = operation.responses[200].content?.["application/json"].schema ?? {};
    expect([route, status, new Ajv({ strict: false }).validate({ ...schema, components }, json)]).toEqual([
      route,
      200,
      true,
    ]);
  }
});

test("a filter gives its one output, or a list, or its error", async () => {
  expect((await filter(".registry.metrics[0].unit")).json).toBe("min");
  expect((await filter("1.0, 2")).text).toBe("[1.0,2]");
  const { status, json } = await filter('error("no")');
  expect([status, json]).toEqual([400, { error: "The jq filter failed: no", details: [{ error: json.error }] }]);
});

test.each([
  [".a | | .b", 1, 6],
  ['.registry\n| "é" | nosuch', 2, 9],
  [".a | (", 1, 7],
])("the mistake in %j has its line and column", async (program, line, col) => {
  const { status, json } = await filter(program);
  expect([status, json.details]).toEqual([400, [{ error: json.error, source: { start: { line, col } } }]]);
});

test("a filter cannot read the server's environment", async () => {
  vi.stubEnv("SECRET_TOKEN", "secret");
  onTestFinished(() => vi.unstubAllEnvs());
  expect((await filter("[$ENV, env]")).json).toEqual([{}, {}]);
});

test("endless filters hold up no other request, and end with their clients", async () => {
  const clients = new AbortController();
  const endless = [1, 2].map(() => filter("until(false; .)", { signal: clients.signal }).catch(({ name }) => name));
  expect((await api("attribute/parcel.id")).status).toBe(200);
  clients.abort();
  expect(await Promise.all(endless)).toEqual(["AbortError", "AbortError"]);
  expect((await filter("1 + 1", { signal: AbortSignal.timeout(20_000) })).json).toBe(2);
});

test.each([
  ["localhost:1", 200],
  ["[::1]:8080", 200],
  ["catalogue.example.com", 200],
  ["localhost.example.com", 403],
  ["127.0.0.1.example.com", 403],
])("the host %s gets %i", async (host, status) => {
  for (const route of ["/", "/data/index.json", "/api/v1/registry/stats"]) {
    expect((await get(route, { headers: { host } })).status).toBe(status);
  }
});

test("only the named origins may read", async () => {
  const allowed = async (origin, method) => {
    const { status, headers } = await api("stats", { method, headers: { origin } });
    return [status, headers["access-control-allow-origin"]];
  };
  expect(await allowed("https://docs.example.com", "GET")).toEqual([200, "https://docs.example.com"]);
  expect(await allowed("https://docs.example.com", "OPTIONS")).toEqual([200, "https://docs.example.com"]);
  expect(await allowed("https://other.example.com", "GET")).toEqual([200, undefined]);
});

test("a port that is taken is an error in words", async () => {
  const address = { host: "127.0.0.1", port: Number(new URL(server.url).port) };
  await expect(listen(explorer, { address })).rejects.toThrow(
    `Cannot listen on 127.0.0.1:${address.port}: it is in use.`,
  );
});

test("addresses and origins", () => {
  expect(parseBind("[::1]:80", "--bind")).toEqual({ host: "::1", port: 80 });
  for (const text of ["8080", "example.com:80", "127.0.0.1:65536", "::1:80", ""]) {
    expect(() => parseBind(text, "--bind")).toThrow("--bind takes an IP address and a port");
  }
  expect(["127.9.9.9", "::1", "0.0.0.0", "::"].map(isLoopback)).toEqual([true, true, false, false]);
  expect(parseOrigins("http://a.test/, https://b.test:1", "it")).toEqual(["http://a.test", "https://b.test:1"]);
  expect(() => parseOrigins("http://a.test,*", "it")).toThrow("not `*`");
});

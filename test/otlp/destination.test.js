import fc from "fast-check";
import { expect, test } from "vitest";
import { METRICS } from "../../src/otlp/descriptors.ts";
import { destinationOf } from "../../src/otlp/destination.ts";
import { prefixed } from "./senders.js";

const HTTP = { PROTOCOL: "http/protobuf" };

function plan(settings, wishes = {}) {
  const warnings = [];
  const destination = destinationOf(METRICS, wishes, prefixed(settings), (warning) => warnings.push(warning));
  return { ...destination, warnings };
}

test.each([
  [HTTP, {}, "http://localhost:4318/v1/metrics"],
  [{ ...HTTP, ENDPOINT: "https://a.test/base" }, {}, "https://a.test/base/v1/metrics"],
  [{ ...HTTP, ENDPOINT: "http://a.test/", METRICS_ENDPOINT: "" }, {}, "http://a.test/v1/metrics"],
  [{ ...HTTP, ENDPOINT: "http://a.test", METRICS_ENDPOINT: "http://b.test" }, {}, "http://b.test/"],
  [{ ...HTTP, METRICS_ENDPOINT: "http://b.test/mine/?k=1" }, {}, "http://b.test/mine/?k=1"],
  [{ METRICS_PROTOCOL: "HTTP/JSON", PROTOCOL: "grpc", TRACES_ENDPOINT: "b" }, {}, "http://localhost:4318/v1/metrics"],
  [
    { METRICS_ENDPOINT: "http://b.test" },
    { endpoint: "http://c.test", protocol: "http/json" },
    "http://c.test/v1/metrics",
  ],
])("over HTTP, %j with %j goes to %s", (settings, wishes, url) => expect(plan(settings, wishes).url.href).toBe(url));

test.each([
  [{}, undefined, "http://localhost:4317"],
  [{ ENDPOINT: "localhost:4317" }, undefined, "https://localhost:4317"],
  [{ ENDPOINT: "dns:///a.test:4317", INSECURE: "TRUE" }, undefined, "http://a.test:4317"],
  [{ ENDPOINT: "a.test:4317", INSECURE: "yes" }, undefined, "https://a.test:4317"],
  [{ ENDPOINT: "a.test:4317", INSECURE: "true", METRICS_INSECURE: "false" }, undefined, "https://a.test:4317"],
  [{ ENDPOINT: "https://a.test", INSECURE: "true" }, undefined, "https://a.test"],
  [{ ENDPOINT: "http://a.test", INSECURE: "false" }, undefined, "http://a.test"],
  [HTTP, "localhost:4317", "http://localhost:4317"],
  [{ HEADERS: "k=v" }, "localhost:4317", "https://localhost:4317"],
  [{ INSECURE: "false" }, "127.0.0.1:4317", "https://127.0.0.1:4317"],
  [{}, "localhost.a.test:4317", "https://localhost.a.test:4317"],
])("over gRPC, %j with the endpoint %s goes to %s", (settings, endpoint, origin) => {
  const { url, protocol } = plan(settings, { endpoint });
  expect([url.origin, protocol]).toEqual([origin, "grpc"]);
});

test.each([
  [{ ENDPOINT: "https://a.test" }, "http://b.test"],
  [{ ENDPOINT: "a.test:4317", METRICS_ENDPOINT: "http://b.test" }, undefined],
  [{ TRACES_ENDPOINT: "https://a.test" }, undefined],
  [{ CERTIFICATE: "ca.pem" }, "http://b.test"],
  [{ INSECURE: "false" }, undefined],
])("headers set beside %j are kept from plain text", (settings, endpoint) => {
  const { headers, warnings } = plan({ ...settings, HEADERS: "key=secret" }, { endpoint });
  expect([headers, warnings]).toEqual([
    {},
    [expect.stringContaining("OTEL_EXPORTER_OTLP_HEADERS is not sent to http://")],
  ]);
});

test("a signal's own headers replace the general ones, and go with its own endpoint", () => {
  const general = { ENDPOINT: "https://a.test", HEADERS: "key=secret" };
  const own = { METRICS_ENDPOINT: "http://b.test", METRICS_HEADERS: " Team = a%2Cb , x=1=2," };
  expect(plan({ ...general, ...own }).headers).toEqual({ team: "a,b", x: "1=2" });
});

test("whatever else is set, the headers of an https endpoint never travel without TLS", () => {
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const endpoint = maybe("http://b.test", "b.test:1", "localhost:1", "https://b.test");
  const flag = maybe("true", "false");
  const others = fc.record({
    METRICS_ENDPOINT: endpoint,
    INSECURE: flag,
    METRICS_INSECURE: flag,
    PROTOCOL: maybe("http/json"),
  });
  const property = fc.property(others, endpoint, (settings, named) => {
    const { url, headers } = plan(
      { ...settings, ENDPOINT: "https://a.test", HEADERS: "key=secret" },
      { endpoint: named },
    );
    expect("key" in headers).toBe(url.protocol === "https:");
  });
  fc.assert(property, { seed: 13, numRuns: 300 });
});

test("a value that is not understood is ignored with a warning", () => {
  const { warnings, ...destination } = plan({ PROTOCOL: "udp", COMPRESSION: "zip", METRICS_TIMEOUT: "5s" });
  expect(destination).toMatchObject({ protocol: "grpc", gzip: false, timeoutMs: undefined });
  expect(warnings.map((warning) => /_OTLP_(\w+) is ignored/.exec(warning)[1])).toEqual([
    "PROTOCOL",
    "COMPRESSION",
    "METRICS_TIMEOUT",
  ]);
});

test.each([
  [{ ENDPOINT: "ftp://user:secret@a.test" }, "`ftp://a.test` is not an OTLP endpoint."],
  [{ HEADERS: "Bearer secret" }, "OTEL_EXPORTER_OTLP_HEADERS is not a list of HTTP headers."],
  [{ METRICS_HEADERS: "k=secret%0Ax" }, "OTEL_EXPORTER_OTLP_METRICS_HEADERS is not a list of HTTP headers."],
  [{ ENDPOINT: "https://a.test", CLIENT_KEY: "key.pem" }, "OTEL_EXPORTER_OTLP_CLIENT_KEY is set alone"],
  [{ ENDPOINT: "https://a.test", CERTIFICATE: "missing.pem" }, "Cannot read missing.pem"],
])("%j is an error", (settings, message) => expect(() => plan(settings)).toThrow(message));

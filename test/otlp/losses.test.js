import { once } from "node:events";
import net from "node:net";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { MIB } from "../../src/otlp/limits.ts";
import {
  collect,
  collectingReceiver,
  exportWith,
  grpcFrame,
  idleReceiver,
  postGrpc,
  postHttp,
  spanBytes,
} from "./senders.js";

const GOOD = spanBytes("good");
const HEAD = `POST /v1/traces HTTP/1.1\r\nhost: x\r\ncontent-type: application/x-protobuf\r\ncontent-length: ${GOOD.length}\r\n\r\n`;

const raw = (url, ...parts) => {
  const socket = net.connect(new URL(url).port, "127.0.0.1");
  return once(socket.end(Buffer.concat(parts.map((part) => Buffer.from(part)))).resume(), "close");
};
const preflight = (url, origin, method = "POST") =>
  fetch(`${url}/v1/traces`, {
    method: "OPTIONS",
    headers: {
      origin,
      "access-control-request-method": method,
      "access-control-request-headers": "content-type,x-key",
    },
  });

test.each([
  ["a wrong path", "Nothing is served at /.", (url) => postHttp(url, GOOD, { path: "/" })],
  [
    "a stream to a wrong path",
    "at /otlp",
    (url) => postHttp(url, new Blob([GOOD]).stream(), { path: "/otlp", type: "x/y" }),
  ],
  ["a wrong method", "not PUT", (url) => fetch(`${url}/v1/traces`, { method: "PUT", body: GOOD })],
  [
    "an unknown gRPC service",
    "/jaeger.Collector/Post",
    (url) => postGrpc(url, grpcFrame(GOOD), { ":path": "/jaeger.Collector/Post" }),
  ],
  [
    "TLS over HTTP",
    "began TLS",
    (url) => exportWith({ ENDPOINT: url.replace("http", "https"), PROTOCOL: "http/json" }).catch(() => {}),
  ],
  ["TLS over gRPC", "began TLS", (url) => exportWith({ ENDPOINT: url.replace("http://", "") }).catch(() => {})],
  ["a foreign page's preflight", "--otlp-cors-origin", (url) => preflight(url, "https://shop.test")],
  ["a foreign page's export", "https://shop.test", (url) => postHttp(url, GOOD, { origin: "https://shop.test" })],
  ["bare protobuf", "cannot be read as HTTP", (url) => raw(url, GOOD)],
  [
    "huge headers",
    "cannot be read as HTTP",
    (url) => raw(url, `POST /v1/traces HTTP/1.1\r\nx: ${"x".repeat(20_000)}\r\n\r\n`),
  ],
  ["half a head", "cannot be read as HTTP", (url) => raw(url, HEAD.slice(0, 30))],
  ["half a body", "did not send it again", (url) => raw(url, HEAD, GOOD.subarray(0, 5))],
])("%s is one lost export", async (_, cause, send) => {
  const { url, lost, samples } = await collectingReceiver();
  await send(url);
  await vi.waitFor(() => expect(lost()).toEqual({ count: 1, cause: expect.stringContaining(cause) }));
  expect(samples).toEqual([]);
});

test("probes and browsers lose nothing", async () => {
  const onRefusal = vi.fn();
  const { url, lost } = await collectingReceiver({ onRefusal });
  await raw(url);
  await raw(url, "\r\n");
  await fetch(`${url}/favicon.ico`, { headers: { origin: "https://shop.test" } });
  await fetch(`${url}/v1/traces`, { headers: { "content-type": "application/json" } });
  await fetch(url, { method: "HEAD" });
  await fetch(`${url}/health`, { method: "POST" });
  await preflight(url, "https://shop.test", "GET");
  await postGrpc(url, grpcFrame(Buffer.alloc(0)), { ":path": "/grpc.health.v1.Health/Check" });
  expect([lost().count, onRefusal.mock.calls]).toEqual([0, []]);
});

describe("a request that may be retried", () => {
  test("is lost until the same one is judged", async () => {
    const { url, lost } = await collectingReceiver();
    await raw(url, HEAD, GOOD.subarray(0, -1));
    await postHttp(url, spanBytes("else"));
    expect(lost().count).toBe(1);
    await postHttp(url, GOOD);
    expect(lost().count).toBe(0);
  });

  test.each([
    ["HTTP", async (url, body) => (await postHttp(url, body, { "content-encoding": "gzip" })).ok],
    [
      "gRPC",
      async (url, body) =>
        (await postGrpc(url, grpcFrame(body, 1), { "grpc-encoding": "gzip" }))["grpc-status"] === "0",
    ],
  ])("after overload over %s is too", async (_, send) => {
    const receiver = await idleReceiver();
    const heavy = (name) =>
      gzipSync(spanBytes(name, [{ key: "k", value: { bytesValue: Buffer.alloc(17 * MIB) } }]), { level: 1 });
    const bodies = ["a", "b", "c", "d"].map(heavy);
    const answers = bodies.map((body) => send(receiver.url, body));
    await Promise.race(answers);
    void collect(receiver);
    const taken = await Promise.all(answers);
    expect(receiver.lost()).toEqual({ count: 1, cause: expect.stringContaining("busy") });
    await send(receiver.url, bodies[taken.indexOf(false)]);
    expect(receiver.lost().count).toBe(0);
  });
});

describe("CORS", () => {
  const corsOrigins = ["https://*.shop.test", "HTTPS://one.test:443/"];

  test.each([
    ...["http://localhost:3000", "https://app.localhost", "http://127.0.0.1:8", "http://[::1]:8"].map((origin) => [
      origin,
      true,
    ]),
    ["https://a.b.shop.test", true],
    ["https://one.test", true],
    ...["http://localhost.x.test", "https://a.shop.test.x.test", "https://xshop.test", "http://one.test", "null"].map(
      (origin) => [origin, false],
    ),
  ])("a page from %s may send: %s", async (origin, isAllowed) => {
    const { url, samples } = await collectingReceiver({ corsOrigins });
    const answers = [await preflight(url, origin), await postHttp(url, GOOD, { origin })];
    expect(answers.map(({ status, headers }) => [status, headers.get("access-control-allow-origin")])).toEqual(
      isAllowed
        ? [
            [204, origin],
            [200, origin],
          ]
        : [
            [403, null],
            [403, null],
          ],
    );
    expect(samples).toHaveLength(Number(isAllowed));
  });

  test("a page may send its own headers, and read a refusal", async () => {
    const { url } = await collectingReceiver({ corsOrigins: ["*"] });
    expect((await preflight(url, "null")).headers.get("access-control-allow-headers")).toBe("content-type,x-key");
    const { status, headers } = await postHttp(url, "junk", { origin: "https://any.test" });
    expect([status, headers.get("access-control-expose-headers")]).toEqual([400, "retry-after"]);
  });

  test.each(["shop.test", "https://shop.test/cart", ""])("`%s` is no origin", async (origin) => {
    await expect(idleReceiver({ corsOrigins: [origin] })).rejects.toThrow("is not the origin of a web page");
  });
});
